import { isJsonObject } from '../../../../platform/input/json.js';
import { textIn } from '../values/cells.js';
import { type Format, without } from './format.js';
import { addPassword, addProvider } from './credentials.js';

const TAKEN = [
  'password',
  'birthday',
  'project',
  'app',
  'scopes',
  'access',
  'socialNetwork',
  'socialNetworkId',
];

export const evrythng: Format = {
  name: 'evrythng',

  recognizes: (document) =>
    isJsonObject(document.customFields) ||
    isJsonObject(document.birthday) ||
    ('firstName' in document &&
      typeof document.createdAt === 'number' &&
      ('app' in document || 'project' in document)),

  take(document, imported, options) {
    const { password, birthday, socialNetwork, socialNetworkId } = document;
    if (socialNetwork !== 'evrythng')
      addProvider(imported, socialNetwork, socialNetworkId);
    const rest = without(document, TAKEN);
    addPassword(imported, password, options);
    if (isJsonObject(birthday)) {
      rest.birthday = [birthday.year, birthday.month, birthday.day]
        .map(textIn)
        .join('-');
    } else if (birthday) {
      rest.birthday = birthday;
    }
    if (textIn(rest.email).endsWith('@anonymous.invalid')) {
      imported.kind = 'anonymous';
      rest.email = null;
    }
    return rest;
  },
};
