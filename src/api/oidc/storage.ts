import { Injectable } from '@nestjs/common';
import type { Adapter, AdapterPayload } from 'oidc-provider';
import { App } from '../../app/app.entity.js';
import { OAuthClients } from '../../flows/oauth/oauth-clients.js';
import { OAuthSessions } from '../../flows/oauth/oauth-sessions.js';
import { OAuthTokens, RecordKind } from '../../flows/oauth/oauth-tokens.js';
import { scopesFor, scopesIn } from '../../platform/policy/oauth-scope.js';
import { hasPassed, inSeconds, SECOND } from '../../platform/time.js';
import { amrOf } from './claims.js';
import { providerRequest, ProviderRequest } from './provider-request.js';

const nothing = (): Promise<undefined> => Promise.resolve(undefined);

const stateless: Adapter = {
  find: nothing,
  findByUid: nothing,
  findByUserCode: nothing,
  upsert: nothing,
  consume: nothing,
  destroy: nothing,
  // Codes and tokens are deleted with their grant, which is a session.
  revokeByGrantId: nothing,
};

/**
 * The provider's models, in our terms. Its client is an app, its grant is one of the
 * user's sessions, and its session is the browser's login to the app's pool.
 */
@Injectable()
export class ProviderStorage {
  constructor(
    private readonly clients: OAuthClients,
    private readonly sessions: OAuthSessions,
    private readonly tokens: OAuthTokens,
  ) {}

  adapterFor(model: string): Adapter {
    const adapters: Record<string, Partial<Adapter>> = {
      Client: { find: (id) => this.client(id) },
      Session: { find: () => Promise.resolve(browserSession()) },
      Grant: this.grants(),
      Interaction: this.interactions(),
      AuthorizationCode: this.codes(),
      AccessToken: this.usersTokens('access'),
      RefreshToken: this.usersTokens('refresh'),
      ClientCredentials: this.appsTokens(),
    };
    return { ...stateless, ...adapters[model] };
  }

  private async client(id: string): Promise<AdapterPayload | undefined> {
    const current = providerRequest();
    const client =
      current.client?.app.id === id
        ? current.client
        : await this.clients.find(id);
    if (!client) return undefined;
    current.client ??= client;
    return metadataOf(client.app);
  }

  private grants(): Partial<Adapter> {
    return {
      find: async (id): Promise<AdapterPayload | undefined> => {
        const session = await this.sessions.find(id);
        if (!session?.appId || !session.scope) return undefined;
        return {
          jti: id,
          accountId: session.userId,
          clientId: session.appId,
          exp: inSeconds(session.endsAt),
          openid: { scope: session.scope.join(' ') },
        };
      },
      destroy: (id) =>
        deferWrite(({ caller, sessionEndEvent }) =>
          this.sessions.end(caller, id, sessionEndEvent),
        ),
    };
  }

  private interactions(): Partial<Adapter> {
    return {
      find: async (uid) =>
        uid === (providerRequest().resumedInteractionUid ?? uid)
          ? (await this.tokens.find('interaction', uid))?.payload
          : undefined,
      // The provider's session is left out, since the user may log in again before the end.
      upsert: (uid, payload) =>
        deferWrite(() =>
          this.tokens.keep(
            'interaction',
            uid,
            { ...payload, session: undefined },
            endOf(payload),
          ),
        ),
      destroy: (uid) =>
        deferWrite(() => this.tokens.forget('interaction', uid)),
    };
  }

  private codes(): Partial<Adapter> {
    return {
      ...this.usersTokens('code'),
      upsert: (code, payload) =>
        deferWrite(async ({ browserLogin, requester }) => {
          const { grantId, scope } = payload;
          if (!browserLogin || !grantId)
            throw new Error('A code was issued without a login.');
          await this.sessions.open(
            browserLogin,
            requester.client,
            grantId,
            scopesIn(scope),
          );
          await this.tokens.keep(
            'code',
            code,
            payload,
            endOf(payload),
            grantId,
          );
        }),
    };
  }

  private usersTokens(kind: RecordKind): Partial<Adapter> {
    return {
      find: (token) => this.findToken(kind, token),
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

  private appsTokens(): Partial<Adapter> {
    return {
      find: (token) => this.findToken('access', token),
      upsert: (token, payload) =>
        deferWrite(({ requester }) =>
          this.tokens.keepForApp(requester, token, payload, endOf(payload)),
        ),
      destroy: (token) =>
        deferWrite(({ requester }) =>
          this.tokens.revokeForApp(requester, token),
        ),
    };
  }

  /** If a token is returned as `consumed`, the provider ends the token's session. */
  private async findToken(
    kind: RecordKind,
    token: string,
  ): Promise<AdapterPayload | undefined> {
    const record = await this.tokens.find(kind, token);
    if (!record) return undefined;
    // The provider puts `sid` in the ID token, by which a logout then names the session.
    const payload = { ...record.payload, sid: record.sessionId ?? undefined };
    if (!record.spentAt) return payload;
    const current = providerRequest();
    // Within the grace period, a reused refresh token is assumed to come from another tab
    // of the same client. It is refused, but its session is not ended.
    const graceEnd =
      record.spentAt +
      current.requester.client.settings.refreshGraceSeconds * SECOND;
    if (kind === 'refresh' && !hasPassed(graceEnd)) return undefined;
    current.sessionEndEvent =
      kind === 'code' ? 'code-replayed' : 'refresh-token-replayed';
    return { ...payload, consumed: inSeconds(record.spentAt) };
  }
}

function deferWrite(
  change: (current: ProviderRequest) => Promise<void>,
): Promise<void> {
  const current = providerRequest();
  current.changes.push(() => change(current));
  return Promise.resolve();
}

function endOf({ exp = 0 }: AdapterPayload): number {
  return exp * SECOND;
}

function browserSession(): AdapterPayload | undefined {
  const session = providerRequest().browserLogin?.session;
  return (
    session && {
      accountId: session.userId,
      loginTs: inSeconds(session.createdAt),
      amr: amrOf(session),
    }
  );
}

function metadataOf(app: App): AdapterPayload {
  const isForBrowsers = app.redirectUris.length > 0;
  return {
    client_id: app.id,
    // This is a placeholder. The app's secret keys are checked by their hash, in `provider.ts`.
    client_secret: app.publicClient ? undefined : 'unused',
    token_endpoint_auth_method: app.publicClient
      ? 'none'
      : 'client_secret_basic',
    redirect_uris: app.redirectUris,
    response_types: isForBrowsers ? ['code'] : [],
    grant_types: [
      'refresh_token',
      ...(isForBrowsers ? ['authorization_code'] : []),
      ...(app.publicClient ? [] : ['client_credentials']),
    ],
    scope: scopesFor(app).join(' '),
  };
}
