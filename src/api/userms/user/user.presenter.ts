import { primaryOf } from '../../../identity/identity.entity.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { type ObjectId, objectId } from '../object-id.js';
import {
  type IdentityDocument,
  type IdentityHit,
  presentIdentity,
  presentIdentityHit,
} from '../social/identity.presenter.js';
import type { UserView } from './users.js';
import { uuidOf } from './uuid.js';

export interface UserDocument {
  id: ObjectId;
  email: string | null;
  uattr: JsonObject;
  uuid: string;
  identities: IdentityDocument[];
}

/** A search result, whose layout differs from a user's document. */
export interface SearchHit {
  id: ObjectId;
  attrs: JsonObject;
  oauth: IdentityHit[];
}

export function presentUser({
  user,
  identities,
  links,
}: UserView): UserDocument {
  return {
    id: objectId(user.id),
    email: primaryOf(identities, 'email')?.value ?? null,
    uattr: user.attributes,
    uuid: uuidOf(user.id),
    identities: links.map(presentIdentity),
  };
}

export function presentHit(view: UserView): SearchHit {
  const { id, email, uattr, uuid } = presentUser(view);
  const { createdAt, modifiedAt } = view.user;
  return {
    id,
    attrs: {
      username: null,
      ...uattr,
      email,
      uuid,
      created_at: new Date(createdAt).toISOString(),
      updated_at: new Date(modifiedAt).toISOString(),
    },
    oauth: view.links.map(presentIdentityHit),
  };
}
