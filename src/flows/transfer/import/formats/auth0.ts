import { ID_PATTERN } from '../../../../platform/crypto/id.js';
import {
  isJsonObject,
  type JsonObject,
  objectIn,
} from '../../../../platform/input/json.js';
import { type ImportedUser, setPassword } from '../imported-user.js';
import { jsonIn, objectsIn, textIn } from '../values/cells.js';
import { customHashIn } from './auth0-hash.js';
import { type Format, without } from './format.js';
import { addProvider, addTotp, warnOfFactor } from './credentials.js';

const ID_COLUMNS = ['user_id', 'Id', 'id', 'User Id', 'User ID'];
const OID_COLUMNS = ['_id', '_ID'];

const TAKEN = [
  ...ID_COLUMNS,
  ...OID_COLUMNS,
  ...'alt_id identities identifiers custom_password_hash mfa_factors multifactor password_set_date password_history tenant _tmp_is_unique version'.split(
    ' ',
  ),
];

/** The profile export, the hash export and the import file. */
export const auth0: Format = {
  name: 'auth0',
  isSplitInTwoFiles: true,

  recognizes: (document) =>
    /^[a-z][\w-]*\|/.test(firstOf(document, ID_COLUMNS)) ||
    (firstOf(document, OID_COLUMNS) !== '' && 'connection' in document) ||
    ['custom_password_hash', 'mfa_factors'].some((name) => name in document) ||
    ('user_id' in document &&
      ['email_verified', 'app_metadata', 'user_metadata'].some(
        (name) => name in document && typeof document[name] !== 'string',
      )),

  partOf: ({ connection, Connection, identities }) =>
    textIn(connection ?? Connection ?? objectsIn(identities)[0]?.connection),

  take(document, imported) {
    takeId(document, imported);
    for (const { provider, user_id } of objectsIn(document.identities))
      addProvider(imported, provider, user_id);
    takeFactors(document, imported);
    const custom = jsonIn(document.custom_password_hash);
    if (isJsonObject(custom)) setPassword(imported, customHashIn(custom));
    const rest = without(document, TAKEN);
    if ('app_metadata' in rest) rest.app_metadata = jsonIn(rest.app_metadata);
    // The hash export may name a user only here.
    for (const { type, value = null, verified } of objectsIn(
      document.identifiers,
    )) {
      const column = textIn(type);
      if (!['email', 'username', 'phone_number'].includes(column)) continue;
      rest[column] ??= value;
      if (column !== 'username')
        rest[`${column}_verified`] ??= verified ?? null;
    }
    return rest;
  },
};

function firstOf(document: JsonObject, columns: string[]): string {
  return columns.map((column) => textIn(document[column])).find(Boolean) ?? '';
}

/**
 * The same id has the prefix `auth0|` in the profile export, and lacks it in
 * the hash export and the import file.
 */
function takeId(document: JsonObject, imported: ImportedUser): void {
  const written = firstOf(document, [...ID_COLUMNS, 'alt_id', ...OID_COLUMNS]);
  const bare = written.replace(/^(auth0\|)+/, '');
  if (bare === '') return;
  const [provider = '', ...subject] = bare.split('|');
  const isSocial =
    bare === written &&
    subject.length > 0 &&
    firstOf(document, ID_COLUMNS) !== '';
  imported.sourceId = isSocial ? written : `auth0|${bare}`;
  if (ID_PATTERN.test(bare)) imported.id = bare;
  if (isSocial) addProvider(imported, provider, subject.join('|'));
}

function takeFactors(
  { mfa_factors, multifactor }: JsonObject,
  imported: ImportedUser,
): void {
  for (const factor of objectsIn(mfa_factors)) {
    if (factor.totp) addTotp(imported, textIn(objectIn(factor.totp).secret));
    else warnOfFactor(imported, factor.phone ? 'SMS' : 'e-mail');
  }
  const enrolled = jsonIn(multifactor);
  if (
    Array.isArray(enrolled) &&
    enrolled.length > 0 &&
    imported.factors.length === 0
  ) {
    warnOfFactor(imported, 'not in this export');
  }
}
