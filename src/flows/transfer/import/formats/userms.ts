import {
  isJsonObject,
  type JsonObject,
} from '../../../../platform/input/json.js';
import { objectsIn, textIn } from '../values/cells.js';
import { type Format, without } from './format.js';
import { addPassword, addProvider } from './credentials.js';

const TAKEN = [
  'uuid',
  'identities',
  'app_id',
  'password',
  'password_confirmation',
];

/** The API's documents, or MongoDB's own, which also have Devise's hash. */
export const userms: Format = {
  name: 'userms',

  recognizes: (document) => {
    const user = unwrap(document);
    return (
      'uattr' in user || ('uuid' in user && Array.isArray(user.identities))
    );
  },

  unwrap,

  take(document, imported, options) {
    const { id, _id, uuid, identities, password } = document;
    for (const { provider, uid } of objectsIn(identities))
      addProvider(imported, provider, uid);
    addPassword(imported, password, options);
    // Apps know a user by their UUID, so that is the id to keep at hand.
    if (textIn(uuid)) imported.sourceId = textIn(uuid);
    return { ...without(document, [...TAKEN, '_id']), id: id ?? _id ?? null };
  },
};

function unwrap(document: JsonObject): JsonObject {
  return isJsonObject(document.user) ? document.user : document;
}
