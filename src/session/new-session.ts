import { type Id, newId } from '../platform/crypto/id.js';
import type { Caller, Client } from '../platform/policy/caller.js';
import { SECOND } from '../platform/time.js';
import type { TenantSettings } from '../tenant/tenant-settings.js';
import type { User, UserIds } from '../user/user.entity.js';
import type { Carrier, Session } from './session.entity.js';

const NO_CLIENT: Client = { address: null, userAgent: null };

/** The claims that another API's clients expect in a JWT, besides the usual ones. */
export type FurtherClaims = (session: Session, user: User) => object;

export interface SessionOptions {
  /** How the user proved who they are. */
  method: string;
  secondFactor?: string;
  /** The session comes from a key or token and not from the user in person, so it is not a recent login. */
  isIndirect?: boolean;
  appId: Id | null;
  apiKeyId?: Id;
  /** The session ends no later than this, which is when its API key expires. */
  endsBy?: number | null;
  carrier?: Carrier;
  /** Someone else opened the session, and the user must not see their IP address. */
  isForAnother?: boolean;
  claims?: FurtherClaims;
}

/** A browser is logged in to the pool, whichever app's page it came through. */
export function appOf({ carrier, appId }: SessionOptions): Id | null {
  return carrier === 'cookie' ? null : appId;
}

export function newSession(
  caller: Caller,
  user: UserIds,
  options: SessionOptions,
  settings: TenantSettings,
): Session {
  const {
    method,
    secondFactor,
    apiKeyId = null,
    endsBy,
    carrier = 'jwt',
  } = options;
  const createdAt = Date.now();
  const endsAt = Math.min(
    createdAt + settings.sessionSeconds * SECOND,
    endsBy ?? Infinity,
  );
  const { address, userAgent } = options.isForAnother
    ? NO_CLIENT
    : caller.client;
  const { tokenId, expiresAt } =
    carrier === 'jwt'
      ? nextToken(endsAt, settings)
      : { tokenId: null, expiresAt: endsAt };
  return {
    address,
    userAgent,
    tokenId,
    expiresAt,
    id: newId(),
    userId: user.id,
    appId: appOf(options),
    apiKeyId,
    parentId: null,
    carrier,
    methods: secondFactor ? [method, secondFactor] : [method],
    scope: null,
    apiScopes: null,
    clientId: null,
    clientName: null,
    freshUntil: options.isIndirect
      ? null
      : createdAt + settings.recentLoginSeconds * SECOND,
    keyHash: null,
    sealedToken: null,
    createdAt,
    endsAt,
  };
}

export function nextToken(
  endsAt: number,
  { refreshTokenSeconds }: TenantSettings,
): Pick<Session, 'tokenId' | 'expiresAt'> {
  const expiresAt = Math.min(Date.now() + refreshTokenSeconds * SECOND, endsAt);
  return { tokenId: newId(), expiresAt };
}
