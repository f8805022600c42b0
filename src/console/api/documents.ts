import type { Doc } from './hal.js';

// The fields of the API's documents that the screens read. A field is optional if not every caller
// gets it.

export type GrantMap = Record<string, string[]>;

export interface PathRule {
  path: string;
  access: string;
}

export interface Named {
  id: string;
  name: string;
}

export interface Resource extends Doc {
  id: string;
  createdAt: string;
}

export interface Tenant extends Resource {
  name: string;
  description: string | null;
  parent: string | null;
  expiresAt: string | null;
  effectiveSettings: Record<string, number | boolean | string | string[]>;
  settingSources: Partial<Record<string, string>>;
}

export interface App extends Resource {
  name: string;
  description: string | null;
  tenant: string;
  pool: string;
  publicKey: string;
  allowSignUp: boolean;
  thirdParty: boolean;
  publicClient: boolean;
  redirectUris: string[];
  apiScopes: GrantMap;
  requirePar: boolean;
  requireDpop: boolean;
  jwks: object | null;
  jwksUri: string | null;
  attributeSchema: {
    properties?: Record<string, { readOnly?: boolean }>;
  } | null;
}

/** The screens call it an API. */
export interface ResourceServer extends Resource {
  name: string;
  identifier: string;
  /** The description of each scope, by its name. */
  scopes: Record<string, string>;
  allowSelfRegistered: boolean;
  app: string;
  tenant: string;
}

export interface User extends Resource {
  nickname: string;
  name: string | null;
  kind: string;
  status: string;
  email: string | null;
  username: string | null;
  phone: string | null;
  tenant: string;
  pool: string;
  app: string | null;
  /** The user's id in the system that they were imported from. */
  sourceId?: string | null;
  lastSeenAt: string | null;
  expiresAt: string | null;
  lockedUntil?: string | null;
  privileges?: GrantMap;
}

export interface RoleOrGroup extends Resource {
  name: string;
  description: string | null;
  tenant: string;
  pool: string | null;
  privileges?: GrantMap;
  roles?: string[];
}

export interface Key extends Resource {
  name: string;
  kind?: string;
  key?: string;
  privileges: GrantMap | null;
  rules: PathRule[] | null;
  expiresAt: string | null;
  lastUsedAt: string | null;
}

export interface LogEntry extends Resource {
  event: string;
  tenant: string;
  app: string | null;
  user: string | null;
  actor: string | null;
  address: string | null;
  userAgent: string | null;
  details: Record<string, unknown>;
}
