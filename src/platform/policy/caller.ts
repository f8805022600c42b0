import type { Id } from '../crypto/id.js';
import { type Holdings, noHoldings } from './holdings.js';
import type { Limits } from './limits.js';
import { OAuthScope } from './oauth-scope.js';
import type { TenantPath } from './tenant-path.js';

/** Where a request came from. */
export interface Client {
  address: string | null;
  userAgent: string | null;
  /** The id that a browser was given at an earlier login. */
  browserId?: string;
  /** Set if the request carries a key with which an app's server manages its users. */
  appServer?: { appId: Id; poolId: Id };
}

/** What the caller presented. */
export type Credential =
  | { kind: 'none' }
  | { kind: 'system' }
  | { kind: 'password'; stamp: Id }
  /** The grade `token` is an OAuth token that an app got for its secret key. */
  | {
      kind: 'app-key';
      id: Id;
      grade: 'public' | 'secret' | 'restricted' | 'token';
    }
  | { kind: 'session'; id: Id; freshUntil: number | null }
  | { kind: 'api-key' | 'share'; id: Id };

/** Who is asking, as the database has it at this request. */
export interface Caller extends Holdings {
  credential: Credential;
  client: Client;
  /** The user on whose behalf the request is made. */
  userId: Id | null;
  /** That user was made by an anonymous login, and has not signed up since. */
  isAnonymous: boolean;
  /** With a shared key, the user who was lent it. */
  actorId: Id | null;
  /** The app whose key this is, or through which the user logged in. */
  appId: Id | null;
  poolId: Id | null;
  /** The caller's own tenant. */
  path: TenantPath;
  /** Set for a restricted, expiring or shared key. The holdings are already narrowed. */
  limits: Limits | null;
  /** Set for a user's OAuth token, unless it has `full`. The holdings are already narrowed. */
  oauthScope: OAuthScope[] | null;
}

/** The user or app that is really acting. */
export function actorOf({ actorId, userId, appId }: Caller): Id | null {
  return actorId ?? userId ?? appId;
}

export function nobody(client: Client): Caller {
  return {
    credential: { kind: 'none' },
    client,
    userId: null,
    isAnonymous: false,
    actorId: null,
    appId: null,
    poolId: null,
    path: '',
    limits: null,
    oauthScope: null,
    // The spread comes last, since V8 is slow to add properties to a copied object.
    ...noHoldings,
  };
}

/**
 * The caller at start-up and on the command line. Whoever holds the master key may
 * do anything.
 */
export const system: Caller = {
  ...nobody({ address: null, userAgent: null }),
  credential: { kind: 'system' },
  powers: [{ privilege: 'admin', path: '/' }],
};
