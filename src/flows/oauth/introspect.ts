import { Injectable } from '@nestjs/common';
import type { Caller, Client } from '../../platform/policy/caller.js';
import { SECOND } from '../../platform/time.js';
import { AccessTokens } from '../../session/access-tokens.js';
import { OAUTH_TOKEN_PATTERN } from '../../session/oauth-record.repository.js';
import { SessionRepository } from '../../session/session.repository.js';
import { Identify } from '../caller/identify.js';
import {
  mayLearnOf,
  ReadOAuthToken,
  type TokenFacts,
} from '../caller/read-oauth-token.js';

/**
 * Tells an app about any key or token of its pool, or for one of its pool's resource servers.
 * A third party learns only of its own.
 */
@Injectable()
export class Introspect {
  constructor(
    private readonly identify: Identify,
    private readonly sessions: SessionRepository,
    private readonly oauthTokens: ReadOAuthToken,
    private readonly tokens: AccessTokens,
  ) {}

  /**
   * Null if the token is unknown, expired or revoked, or if this app may not
   * learn of it.
   */
  async about(app: Caller, text: string): Promise<TokenFacts | null> {
    const { client } = app;
    const found =
      (await this.oauthTokens.accessToken(client, text)) ??
      (await (OAUTH_TOKEN_PATTERN.test(text)
        ? this.oauthTokens.refreshToken(client, text)
        : this.notIssuedByOAuth(client, text)));
    return found && mayLearnOf(app, 'token.introspect', found) ? found : null;
  }

  private async notIssuedByOAuth(
    client: Client,
    text: string,
  ): Promise<TokenFacts | null> {
    const bearer = await this.identify.byText(client, text);
    if (bearer)
      return {
        subject: bearer,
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
