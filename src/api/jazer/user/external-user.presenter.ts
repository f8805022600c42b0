import { PublicUrl } from '../../../platform/config/public-url.js';
import { User } from '../../../user/user.entity.js';
import {
  type ResourceObject,
  withRequestedFields,
} from '../json-api/documents.js';
import type { DocumentShape } from '../json-api/query.js';
import { isReservedName } from '../json-api/sent-resource.js';
import { collectionOf, USER_TYPE } from '../types.js';

export function presentExternalUser(
  { id, attributes }: Pick<User, 'id' | 'attributes'>,
  shape: DocumentShape,
  publicUrl: PublicUrl,
): ResourceObject {
  const shown = Object.entries(attributes).filter(
    ([name]) => !isReservedName(name),
  );
  const resource = {
    type: USER_TYPE,
    id,
    attributes: Object.fromEntries(shown),
    links: { self: publicUrl.absolute(`${collectionOf(USER_TYPE)}/${id}`) },
  };
  return withRequestedFields(resource, shape);
}
