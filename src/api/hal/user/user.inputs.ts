import { NewUser } from '../../../flows/users/create-user.js';
import { UserChange } from '../../../flows/users/update-user.js';
import {
  identifierAt,
  isSameIdentifier,
} from '../../../identity/identifier.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { Choice, FreeObject, Ignores } from '../../../platform/input/fields.js';
import { isJsonObject, type JsonObject } from '../../../platform/input/json.js';

const Type = (): PropertyDecorator =>
  Choice(['user'], { prompt: 'Type', optional: true, unlisted: true });

export class NewUserDocument extends NewUser {
  @Type()
  type?: 'user';

  /** `me` may give the address, as a `mailto:` URI. */
  @FreeObject({
    prompt: 'Links',
    maxBytes: 10_000,
    optional: true,
    unlisted: true,
  })
  _links?: JsonObject;
}

@Ignores(
  'id',
  'kind',
  'tenant',
  'pool',
  'app',
  'emailVerified',
  'username',
  'phone',
  'clientId',
  'sourceId',
  'lastSeenAt',
  'roles',
  'createdAt',
  'modifiedAt',
  'createdBy',
  'modifiedBy',
  'activatedAt',
  'privileges',
  'hasPassword',
  'lockedUntil',
)
export class UserDocument extends UserChange {
  @Type()
  type?: 'user';
}

/** Moves the identifier of a `me` link into its own field. */
export function newUserIn(document: NewUserDocument): NewUser {
  const links: unknown[] = [document._links?.me ?? []].flat();
  if (links.length === 0) return document;
  const [me] = links;
  const field = '_links.me';
  if (links.length > 1 || !isJsonObject(me) || typeof me.href !== 'string') {
    throw invalidField(field, 'must be one link, such as {"href": "mailto:…"}');
  }
  const { type, value } = identifierAt(me.href, field);
  const sent = document[type];
  if (sent && !isSameIdentifier({ type, value }, sent)) {
    throw invalidField(field, `must agree with ${type}`);
  }
  return Object.assign(document, { [type]: sent ?? value });
}
