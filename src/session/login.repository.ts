import { Injectable } from '@nestjs/common';
import type { UserWithHint } from '../access/holdings.service.js';
import { HOLDINGS_HINT } from '../access/assignment.repository.js';
import type { Id } from '../platform/crypto/id.js';
import { hashKey } from '../platform/crypto/secrets.js';
import { Database } from '../platform/database/database.js';
import { among, padded } from '../platform/database/lists.js';
import { expiredAbove } from '../tenant/tenant.repository.js';
import type { User } from '../user/user.entity.js';

/** A live session of an active user: all that is needed to know who is calling. */
export interface Login extends UserWithHint, Pick<User, 'kind'> {
  sessionId: Id;
  sessionAppId: Id | null;
  apiKeyId: Id | null;
  freshUntil: number | null;
  tokenId: Id | null;
}

type Lookup = (text: string) => Promise<Login | null>;

/** Runs on every request, so it is plain SQL, and simultaneous requests share a query. */
@Injectable()
export class LoginRepository {
  readonly byId: Lookup;
  private readonly byHash: Lookup;

  constructor(private readonly database: Database) {
    this.byId = database.batched((ids) => this.load('id', ids));
    this.byHash = database.batched((hashes) => this.load('keyHash', hashes));
  }

  byKey(key: string): Promise<Login | null> {
    return this.byHash(hashKey(key));
  }

  async byToken(sessionId: Id, tokenId: Id): Promise<Login | null> {
    const login = await this.byId(sessionId);
    return login?.tokenId === tokenId ? login : null;
  }

  private async load(
    column: 'id' | 'keyHash',
    texts: string[],
  ): Promise<(text: string) => Login | null> {
    const [now, wanted] = [Date.now(), padded(texts)];
    const rows = await this.database.manager.query<
      (Login & { found: string })[]
    >(
      `SELECT s.${column} AS found, s.id AS sessionId, s.appId AS sessionAppId, s.apiKeyId, s.freshUntil, s.tokenId,
         u.id, u.tenantId, u.poolId, u.appId, u.kind, ${HOLDINGS_HINT} AS holdingsHint
       FROM session s ${this.database.thenJoin} \`user\` u ON u.id = s.userId
       WHERE s.${column} ${among(wanted)} AND s.expiresAt + 0 > ? AND u.status = 'active'
         AND (u.expiresAt IS NULL OR u.expiresAt > ?) AND (${expiredAbove('u.tenantId')} LIMIT 1) IS NULL`,
      [...wanted, now, now, now],
    );
    const logins = new Map(rows.map((row) => [row.found, row]));
    return (text) => logins.get(text) ?? null;
  }
}
