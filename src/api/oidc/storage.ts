import { Injectable } from '@nestjs/common';
import type { Adapter, AdapterPayload } from 'oidc-provider';
import { DeviceLogins } from '../../flows/oauth/device-logins.js';
import { OAuthSessions } from '../../flows/oauth/oauth-sessions.js';
import { OAuthTokens } from '../../flows/oauth/oauth-tokens.js';
import { Problem } from '../../platform/errors/problem.js';
import { DAY, inSeconds } from '../../platform/time.js';
import type { Session } from '../../session/session.entity.js';
import { amrOf } from './claims.js';
import { ProviderClients } from './provider-clients.js';
import { deferWrite, providerRequest } from './provider-request.js';
import { endOf, ProviderTokens } from './provider-tokens.js';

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
    private readonly providerTokens: ProviderTokens,
    private readonly providerClients: ProviderClients,
    private readonly devices: DeviceLogins,
    private readonly sessions: OAuthSessions,
    private readonly tokens: OAuthTokens,
  ) {}

  adapterFor(model: string): Adapter {
    const adapters: Record<string, Partial<Adapter>> = {
      Client: this.providerClients.adapter(),
      Session: { find: () => Promise.resolve(browserSession()) },
      Grant: this.grants(),
      Interaction: this.interactions(),
      AuthorizationCode: this.codes(),
      DeviceCode: this.deviceCodes(),
      PushedAuthorizationRequest: this.pushedRequests(),
      ReplayDetection: this.proofs(),
      AccessToken: this.providerTokens.ofUsers('access'),
      RefreshToken: this.providerTokens.ofUsers('refresh'),
      ClientCredentials: this.providerTokens.ofApps(),
    };
    return { ...stateless, ...adapters[model] };
  }

  private grants(): Partial<Adapter> {
    return {
      find: async (id): Promise<AdapterPayload | undefined> => {
        const session = await this.sessions.find(id);
        if (!session?.appId || !session.scope) return undefined;
        return {
          jti: id,
          accountId: session.userId,
          clientId: session.clientId ?? session.appId,
          exp: inSeconds(session.endsAt),
          openid: { scope: session.scope.join(' ') },
          resources: Object.fromEntries(
            Object.entries(session.apiScopes ?? {}).map(
              ([identifier, scope]) => [identifier, scope.join(' ')],
            ),
          ),
        };
      },
      destroy: (id) =>
        deferWrite(
          ({ caller, sessionEndEvent }) =>
            this.sessions.end(caller, id, sessionEndEvent),
          { despiteRefusal: true },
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
      ...this.providerTokens.ofUsers('code'),
      upsert: (code, payload) =>
        deferWrite(async ({ browserLogin, authorization }) => {
          const { grantId } = payload;
          if (!browserLogin || !authorization || !grantId)
            throw new Error('A code was issued without a login.');
          await this.sessions.open(browserLogin, authorization, {
            id: grantId,
            codeExpiresAt: endOf(payload),
          });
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

  private deviceCodes(): Partial<Adapter> {
    return {
      ...this.providerTokens.ofUsers('device-code'),
      find: async (code): Promise<AdapterPayload | undefined> => {
        const payload = await this.providerTokens.find('device-code', code);
        const session = payload?.sid && (await this.sessions.find(payload.sid));
        return session ? { ...payload, ...grantedTo(session) } : payload;
      },
      upsert: (code, payload) =>
        deferWrite(() => this.devices.start(code, payload, endOf(payload))),
    };
  }

  private pushedRequests(): Partial<Adapter> {
    return {
      ...this.providerTokens.ofUsers('pushed-request'),
      // Its URI expires after a minute. It must still be known when the login ends, so
      // that it leads to one code only.
      upsert: (id, payload) =>
        deferWrite(() =>
          this.tokens.keep('pushed-request', id, payload, endOf(payload) + DAY),
        ),
    };
  }

  private proofs(): Partial<Adapter> {
    return {
      find: async (id) => (await this.tokens.find('proof', id))?.payload,
      upsert: (id, payload) =>
        deferWrite(
          async () => {
            if (await this.tokens.useProof(id, endOf(payload))) return;
            throw new Problem(
              'conflict',
              'Another request has just used this proof or assertion.',
            );
          },
          // Anyone can sign as a public or self-registered client, and must not fill the table.
          { despiteRefusal: providerRequest().caller.appId !== null },
        ),
    };
  }
}

/** What the provider would have written into a device code, had its own pages approved it. */
function grantedTo(session: Session): AdapterPayload {
  const { id, scope, apiScopes } = session;
  return {
    grantId: id,
    scope: [
      ...new Set([scope ?? [], ...Object.values(apiScopes ?? {})].flat()),
    ].join(' '),
    resource: apiScopes ? Object.keys(apiScopes) : undefined,
    amr: amrOf(session),
  };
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
