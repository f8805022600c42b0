import type { Id } from '../crypto/id.js';
import type { Power, TenantPath } from './place.js';

/** Where a request came from. */
export interface Client {
  address: string | null;
  userAgent: string | null;
}

/** What the caller presented. */
export type Credential =
  | { kind: 'none' }
  | { kind: 'system' }
  | { kind: 'password'; stamp: Id }
  | { kind: 'session' | 'api-key' | 'app-key'; id: Id };

export interface Grant {
  privilege: string;
  resource: string;
}

/** What someone holds: every grant, and the built-in ones with their reach. */
export interface Holdings {
  grants: Grant[];
  powers: Power[];
}

/** Who is asking, as the database has it at this request. */
export interface Caller extends Holdings {
  credential: Credential;
  client: Client;
  /** The user on whose behalf the request is made. */
  userId: Id | null;
  /** The app whose key this is, or through which the user logged in. */
  appId: Id | null;
  poolId: Id | null;
  /** The caller's own tenant. */
  path: TenantPath;
}

export function nobody(client: Client): Caller {
  return {
    credential: { kind: 'none' },
    client,
    userId: null,
    appId: null,
    poolId: null,
    path: '',
    grants: [],
    powers: [],
  };
}

/** Start-up and the command line. Whoever holds the master key may do anything. */
export const system: Caller = {
  ...nobody({ address: null, userAgent: null }),
  credential: { kind: 'system' },
  powers: [{ privilege: 'admin', path: '/' }],
};
