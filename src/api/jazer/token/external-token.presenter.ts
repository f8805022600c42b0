import type { SessionView } from '../../../flows/sessions/manage-sessions.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { iso } from '../../../platform/time.js';
import { Session } from '../../../session/session.entity.js';
import {
  type ResourceObject,
  withRequestedFields,
} from '../json-api/documents.js';
import type { DocumentShape } from '../json-api/query.js';
import { collectionOf, TOKEN_TYPE, USER_TYPE } from '../types.js';
import { presentExternalUser } from '../user/external-user.presenter.js';

export type ExternalToken = Pick<SessionView, 'session' | 'owner' | 'token'>;

export function presentExternalToken(
  { session, token }: ExternalToken,
  shape: DocumentShape,
  publicUrl: PublicUrl,
): ResourceObject {
  const { id, userId, createdAt } = session;
  const resource = {
    type: TOKEN_TYPE,
    id,
    attributes: { ...(token && { token }), created: iso(createdAt) },
    relationships: { user: { data: { type: USER_TYPE, id: userId } } },
    links: { self: publicUrl.absolute(`${collectionOf(TOKEN_TYPE)}/${id}`) },
  };
  return withRequestedFields(resource, shape);
}

/** The tokens' users, each once, if `include` asks for them. */
export function presentOwners(
  tokens: ExternalToken[],
  shape: DocumentShape,
  publicUrl: PublicUrl,
): ResourceObject[] | undefined {
  if (!shape.include.includes('user')) return undefined;
  const owners = new Map(tokens.map(({ owner }) => [owner.id, owner]));
  return [...owners.values()].map((owner) =>
    presentExternalUser(owner, shape, publicUrl),
  );
}

/** What the JWT says besides the claims that all of Hallpass's have. */
export function claimsOf({ id, userId }: Session): object {
  return {
    token: { type: TOKEN_TYPE, id },
    user: { type: USER_TYPE, id: userId },
  };
}
