import { Injectable } from '@nestjs/common';
import type { Client } from '../../platform/policy/caller.js';
import { Caller } from '../../platform/policy/caller.js';
import { can } from '../../platform/policy/can.js';
import { OAuthScope, scopesIn } from '../../platform/policy/oauth-scope.js';
import { SECOND } from '../../platform/time.js';
import { AccessTokens } from '../../session/access-tokens.js';
import {
  OAUTH_TOKEN_PATTERN,
  OAuthRecordRepository,
} from '../../session/oauth-record.repository.js';
import { SessionRepository } from '../../session/session.repository.js';
import { Identify } from '../caller/identify.js';

export interface Introspection {
  /** The caller that a request with this token would have. */
  subject: Caller;
  isRefreshToken: boolean;
  /** Only a token that OAuth has issued has a scope. */
  scope?: OAuthScope[];
  expiresAt: number | null;
}

/** Tells an app about any key or token of its pool. A third party learns only of its own. */
@Injectable()
export class Introspect {
  constructor(
    private readonly identify: Identify,
    private readonly sessions: SessionRepository,
    private readonly records: OAuthRecordRepository,
    private readonly tokens: AccessTokens,
  ) {}

  /**
   * Null if the token is unknown, expired or revoked, or if this app may not
   * learn of it.
   */
  async about(app: Caller, text: string): Promise<Introspection | null> {
    const found = await (OAUTH_TOKEN_PATTERN.test(text)
      ? this.issuedByOAuth(app.client, text)
      : this.notIssuedByOAuth(app.client, text));
    if (!found) return null;
    const { path, poolId, appId } = found.subject;
    return can(app, 'token.introspect', { path, poolId, appId }) ? found : null;
  }

  private async issuedByOAuth(
    client: Client,
    text: string,
  ): Promise<Introspection | null> {
    const access = await this.records.find('access', text);
    const record = access ?? (await this.records.find('refresh', text));
    if (!record || record.spentAt) return null;
    const subject = await this.identify.byRecord(client, record);
    if (!subject) return null;
    // A token ends with its session, whatever life it was issued with.
    const session = record.sessionId
      ? await this.sessions.find(record.sessionId)
      : null;
    return {
      subject,
      isRefreshToken: !access,
      scope: scopesIn(record.payload.scope),
      expiresAt: Math.min(record.expiresAt, session?.endsAt ?? Infinity),
    };
  }

  private async notIssuedByOAuth(
    client: Client,
    text: string,
  ): Promise<Introspection | null> {
    const bearer = await this.identify.byText(client, text);
    if (bearer)
      return {
        subject: bearer,
        isRefreshToken: false,
        expiresAt: await this.expiryOf(bearer, text),
      };
    const refresh = await this.sessions.findRefreshToken(text);
    if (!refresh || refresh.spentAt) return null;
    const subject = await this.identify.bySession(client, refresh.sessionId);
    return (
      subject && { subject, isRefreshToken: true, expiresAt: refresh.expiresAt }
    );
  }

  private async expiryOf(
    { credential, limits }: Caller,
    text: string,
  ): Promise<number | null> {
    if (credential.kind !== 'session') return limits?.expiresAt ?? null;
    const claims = await this.tokens.verify(text);
    return claims
      ? claims.exp * SECOND
      : ((await this.sessions.find(credential.id))?.expiresAt ?? null);
  }
}
