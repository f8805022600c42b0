import { Injectable } from '@nestjs/common';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { JsonObject } from '../../platform/input/json.js';
import { namesIn } from '../../platform/policy/oauth-scope.js';
import { Caller } from '../../platform/policy/caller.js';
import {
  OAUTH_TOKEN_PATTERN,
  OAuthRecordRepository,
  OpenRecord,
  RecordKind,
} from '../../session/oauth-record.repository.js';
import { type OAuthClient, OAuthClients } from './oauth-clients.js';
import { OAuthSessions } from './oauth-sessions.js';

export { OAUTH_TOKEN_PATTERN, type OpenRecord, type RecordKind };

/** The app that a request to the OAuth endpoints is from, and how it has been proved. */
export interface TokenRequester {
  caller: Caller;
  client: OAuthClient;
}

/**
 * Stores the codes and tokens that `oidc-provider` issues. Call the methods
 * that write inside `commit()`.
 */
@Injectable()
export class OAuthTokens {
  constructor(
    private readonly records: OAuthRecordRepository,
    private readonly clients: OAuthClients,
    private readonly sessions: OAuthSessions,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** All of one request's changes, or none. */
  async commit(changes: (() => Promise<void>)[]): Promise<void> {
    if (changes.length === 0) return;
    await this.database.transaction(async () => {
      for (const change of changes) await change();
    });
  }

  find(kind: RecordKind, token: string): Promise<OpenRecord | null> {
    return this.records.find(kind, token);
  }

  keep(
    kind: RecordKind,
    token: string,
    payload: object,
    expiresAt: number,
    sessionId: Id | null = null,
  ): Promise<void> {
    return this.records.store(kind, token, payload, {
      sessionId,
      appKeyId: null,
      expiresAt,
    });
  }

  /** Marks a DPoP proof or a client assertion as used. False if it has been used before. */
  useProof(id: string, expiresAt: number): Promise<boolean> {
    return this.database.transaction(() =>
      this.records.storeOnce('proof', id, {}, expiresAt),
    );
  }

  /** Stores a client-credentials token, for an app that has authenticated. */
  async keepForApp(
    { caller, client }: TokenRequester,
    kind: RecordKind,
    token: string,
    payload: { aud?: string | string[]; scope?: string },
    expiresAt: number,
  ): Promise<void> {
    const { credential } = caller;
    if (credential.kind !== 'app-key')
      throw new Problem('unauthenticated', "Send the app's secret key.");
    await this.clients.checkKeysRemain(client);
    await this.records.store(kind, token, payload, {
      sessionId: null,
      appKeyId: credential.id,
      expiresAt,
    });
    const { aud, scope } = payload;
    const details: JsonObject = aud
      ? { apiScopes: { [String(aud)]: namesIn(scope) } }
      : {};
    await this.audit.record(
      caller,
      'client-token-issued',
      client.target,
      details,
    );
  }

  async revokeForApp(
    { caller, client }: TokenRequester,
    kind: RecordKind,
    token: string,
  ): Promise<void> {
    await this.records.delete(kind, token);
    await this.audit.record(caller, 'client-token-revoked', client.target);
  }

  async spend(caller: Caller, kind: RecordKind, token: string): Promise<void> {
    if (kind !== 'pushed-request') {
      const record = await this.records.find(kind, token);
      await this.sessions.extend(
        caller,
        record?.sessionId ?? '',
        kind === 'refresh',
      );
    }
    if (await this.records.spend(kind, token)) return;
    throw new Problem(
      'conflict',
      'Another request has just used this code or token.',
    );
  }

  forget(kind: RecordKind, token: string): Promise<void> {
    return this.records.delete(kind, token);
  }
}
