import { Injectable } from '@nestjs/common';
import { decodeJwt } from 'jose';
import type {
  Adapter,
  AdapterPayload,
  KoaContextWithOIDC,
} from 'oidc-provider';
import {
  isSelfRegistered,
  OAuthClients,
} from '../../flows/oauth/oauth-clients.js';
import { OAuthSessions } from '../../flows/oauth/oauth-sessions.js';
import {
  OAuthTokens,
  type OpenRecord,
  type RecordKind,
} from '../../flows/oauth/oauth-tokens.js';
import { objectIn } from '../../platform/input/json.js';
import { hasPassed, inSeconds, SECOND } from '../../platform/time.js';
import { deferWrite, providerRequest } from './provider-request.js';

/** Stores and finds the codes and tokens that the provider issues. */
@Injectable()
export class ProviderTokens {
  constructor(
    private readonly clients: OAuthClients,
    private readonly sessions: OAuthSessions,
    private readonly tokens: OAuthTokens,
  ) {}

  ofUsers(kind: RecordKind): Partial<Adapter> {
    return {
      find: (token) => this.find(kind, token),
      upsert: (token, payload) =>
        deferWrite(() =>
          this.tokens.keep(
            kind,
            token,
            payload,
            endOf(payload),
            payload.grantId,
          ),
        ),
      consume: (token) =>
        deferWrite(({ caller }) => this.tokens.spend(caller, kind, token)),
    };
  }

  ofApps(): Partial<Adapter> {
    return {
      find: (token) => this.find('access', token),
      upsert: (token, payload) =>
        deferWrite(({ requester }) =>
          this.tokens.keepForApp(
            requester,
            'access',
            token,
            payload,
            endOf(payload),
          ),
        ),
      destroy: (token) =>
        deferWrite(({ requester, revokedJwt }) =>
          this.tokens.revokeForApp(
            requester,
            revokedJwt ? 'jwt' : 'access',
            revokedJwt ?? token,
          ),
        ),
    };
  }

  /** If a token is returned as `consumed`, the provider ends the token's session. */
  async find(
    kind: RecordKind,
    token: string,
  ): Promise<AdapterPayload | undefined> {
    const current = providerRequest();
    const record = await (kind === 'access' && current.revokedJwt
      ? this.tokens.find('jwt', current.revokedJwt)
      : this.tokens.find(kind, token));
    if (!record || !(await this.findClientOf(record))) return undefined;
    // The provider puts `sid` in the ID token, by which a logout then names the session.
    const payload = { ...record.payload, sid: record.sessionId ?? undefined };
    if (!record.spentAt) return payload;
    // Within the grace period, a reused refresh token is assumed to come from another tab
    // of the same client. It is refused, but its session is not ended.
    const grace = current.client?.settings.refreshGraceSeconds ?? 0;
    if (kind === 'refresh' && !hasPassed(record.spentAt + grace * SECOND))
      return undefined;
    current.sessionEndEvent =
      kind === 'refresh' ? 'refresh-token-replayed' : 'code-replayed';
    return { ...payload, consumed: inSeconds(record.spentAt) };
  }

  /**
   * Stores a JWT that the provider has just issued, so that introspection knows of its
   * revocation. The provider itself stores only opaque tokens.
   */
  async keepIssuedJwt({ oidc, body }: KoaContextWithOIDC): Promise<void> {
    const { AccessToken: ofUser, ClientCredentials: ofApp } = oidc.entities;
    const { access_token: jwt } = objectIn(body);
    const token = ofUser ?? ofApp;
    if (!token?.resourceServer || typeof jwt !== 'string') return;
    const { kind, jti, clientId, scope, jkt, aud } = token;
    const payload = {
      kind,
      jti,
      clientId,
      scope,
      jkt,
      aud,
      grantId: ofUser?.grantId,
      exp: decodeJwt(jwt).exp,
      resourceServerId: providerRequest().servers.get(String(aud))?.id,
    };
    await deferWrite(({ requester }) =>
      ofUser
        ? this.tokens.keep('jwt', jwt, payload, endOf(payload), ofUser.grantId)
        : this.tokens.keepForApp(
            requester,
            'jwt',
            jwt,
            payload,
            endOf(payload),
          ),
    );
  }

  /** A self-registered client's pool is that of its token's session. False if that has ended. */
  private async findClientOf({
    payload: { clientId },
    sessionId,
  }: OpenRecord): Promise<boolean> {
    if (typeof clientId !== 'string' || !isSelfRegistered(clientId))
      return true;
    const session = await this.sessions.find(sessionId ?? '');
    const client = await this.clients.find(clientId, session?.appId ?? '');
    if (client) providerRequest().client ??= client;
    return client !== null;
  }
}

export function endOf({ exp = 0 }: AdapterPayload): number {
  return exp * SECOND;
}
