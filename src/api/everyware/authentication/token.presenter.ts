import jwt from 'jsonwebtoken';
import type { Id } from '../../../platform/crypto/id.js';
import { iso, SECOND } from '../../../platform/time.js';
import type { FurtherClaims } from '../../../session/new-session.js';
import type { IssuedSession } from '../../../session/session.service.js';
import { type EntityDocument, presentEntity } from '../entity.js';

export interface TokenDocument extends EntityDocument {
  tokenId: string;
  userId: Id;
  expiresOn: string;
  refreshToken?: string;
  refreshExpiresOn?: string;
}

type HeldToken = Omit<IssuedSession, 'expiresAt'>;

/** Everyware's clients read their account's id, the scope id, from the JWT. */
export const tokenClaims: FurtherClaims = ({ tokenId }, { tenantId }) => ({
  sId: tenantId,
  tokenIdentifier: tokenId,
});

/** Each token of a session is an entity of its own, which never changes. */
export function presentToken({
  session,
  tenantId,
  accessToken,
  refreshToken,
}: HeldToken): TokenDocument {
  const { userId } = session;
  // An opaque key has no claims, and lasts as long as its session.
  const { iat, exp } = jwt.decode(accessToken, { json: true }) ?? {};
  const createdAt = iat ? iat * SECOND : session.createdAt;
  return {
    ...presentEntity('accessToken', tenantId, {
      id: session.tokenId ?? session.id,
      version: 1,
      createdAt,
      createdBy: userId,
      modifiedAt: createdAt,
      modifiedBy: userId,
    }),
    tokenId: accessToken,
    userId,
    expiresOn: iso(exp ? exp * SECOND : session.expiresAt),
    refreshToken,
    refreshExpiresOn:
      session.carrier === 'jwt' ? iso(session.expiresAt) : undefined,
  };
}
