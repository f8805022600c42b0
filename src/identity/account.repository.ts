import { Injectable } from '@nestjs/common';
import type { UserWithHint } from '../access/holdings.service.js';
import { HOLDINGS_HINT } from '../access/assignment.repository.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { among, grouped, padded } from '../platform/database/lists.js';
import type { JsonObject } from '../platform/input/json.js';
import { hasPassed } from '../platform/time.js';
import { Address } from '../user/profile.js';
import { User } from '../user/user.entity.js';
import { Identity } from './identity.entity.js';
import { secondFactorSubject } from './login-throttle.js';

/** A user, with everything that is shown about them except their grants, roles and groups. */
export interface StoredAccount {
  user: User & UserWithHint;
  identities: Identity[];
  hasPassword: boolean;
  /** The password is neither disabled nor expired. */
  passwordWorks: boolean;
  blockedUntil: number | null;
}

type JsonField = 'address' | 'tags' | 'attributes';

interface UserRow
  extends Omit<User, JsonField>, Record<JsonField, string | null> {
  holdingsHint: number;
  passwordEnabled: number | null;
  passwordExpiresAt: number | null;
  blockedUntil: number | null;
}

/**
 * Reads whole users in two queries of plain SQL. It applies no scope: `Accounts`
 * does that.
 */
@Injectable()
export class AccountRepository {
  constructor(private readonly database: Database) {}

  /** In the order of `userIds`, without those who are gone. */
  async of(userIds: Id[]): Promise<StoredAccount[]> {
    if (userIds.length === 0) return [];
    const ids = padded(userIds);
    const [users, identities] = await Promise.all([
      this.users(ids),
      this.identities(ids),
    ]);
    const byId = new Map(users.map((row) => [row.id, row]));
    const identitiesOf = grouped(identities, ({ userId }) => userId);
    return [...new Set(userIds)].flatMap((id) => {
      const row = byId.get(id);
      return row ? accountIn(row, identitiesOf.get(id) ?? []) : [];
    });
  }

  private users(ids: Id[]): Promise<UserRow[]> {
    const now = Date.now();
    const blocks = ['u.id', `CONCAT(u.id, '${secondFactorSubject('')}')`].map(
      (subject) =>
        `(SELECT blockedUntil FROM login_failures WHERE subject = ${subject} AND blockedUntil > ?)`,
    );
    return this.database.manager.query(
      `SELECT u.*, p.enabled AS passwordEnabled, p.expiresAt AS passwordExpiresAt,
         COALESCE(${blocks.join(', ')}) AS blockedUntil, ${HOLDINGS_HINT} AS holdingsHint
       FROM \`user\` u LEFT JOIN password p ON p.userId = u.id WHERE u.id ${among(ids)}`,
      [now, now, ...ids],
    );
  }

  private async identities(ids: Id[]): Promise<Identity[]> {
    const rows = await this.database.manager.query<
      (Omit<Identity, 'isPrimary'> & { isPrimary: number })[]
    >(`SELECT * FROM identity WHERE userId ${among(ids)}`, ids);
    return rows
      .sort((one, other) => (one.id < other.id ? -1 : 1))
      .map((row) => Object.assign(row, { isPrimary: row.isPrimary === 1 }));
  }
}

function accountIn(row: UserRow, identities: Identity[]): StoredAccount {
  const address =
    row.address === null ? null : (JSON.parse(row.address) as Address);
  const tags = JSON.parse(row.tags ?? '[]') as string[];
  const attributes = JSON.parse(row.attributes ?? '{}') as JsonObject;
  return {
    user: Object.assign(row, { address, tags, attributes }),
    identities,
    hasPassword: row.passwordEnabled !== null,
    passwordWorks:
      row.passwordEnabled === 1 && !hasPassed(row.passwordExpiresAt),
    blockedUntil: row.blockedUntil,
  };
}
