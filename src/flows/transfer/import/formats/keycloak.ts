import { Secret } from 'otpauth';
import type { ForeignHash } from '../../../../platform/crypto/foreign/foreign-hash.js';
import {
  type JsonObject,
  type JsonValue,
  objectIn,
} from '../../../../platform/input/json.js';
import { type ImportedUser, setPassword } from '../imported-user.js';
import { quoted, RowRefusal, unreadable } from '../refusals.js';
import { jsonIn, numberIn, objectsIn, textIn } from '../values/cells.js';
import { argon2Of } from '../values/hashes.js';
import { type Format, without } from './format.js';
import { addProvider, addTotp, warnOfFactor } from './credentials.js';

const TAKEN =
  'credentials federatedIdentities attributes totp notBefore disableableCredentialTypes access clientConsents'.split(
    ' ',
  );

const LISTS = ['requiredActions', 'realmRoles', 'clientRoles', 'groups'];

/** A realm's file, or one of its files of users. */
export const keycloak: Format = {
  name: 'keycloak',

  recognizes: (document) =>
    isRealm(document) ||
    ['createdTimestamp', 'realmRoles', 'federatedIdentities'].some(
      (name) => name in document && typeof document[name] !== 'string',
    ) ||
    objectsIn(document.credentials).some(({ type }) => type === 'password'),

  checkOptions(documents) {
    if (documents.every(isRealm)) {
      throw unreadable(
        'This Keycloak realm has no users in it. Export it with kc.sh export, and import its files of users.',
      );
    }
  },

  take(document, imported) {
    if (isRealm(document))
      throw new RowRefusal('It is a realm without users.', 'skipped');
    if (document.serviceAccountClientId)
      throw new RowRefusal(
        "It is a client's service account. In Hallpass, an app has keys instead.",
        'skipped',
      );
    for (const credential of objectsIn(document.credentials))
      takeCredential(credential, imported);
    for (const { identityProvider, userId } of objectsIn(
      document.federatedIdentities,
    )) {
      addProvider(imported, identityProvider, userId);
    }
    const empty = LISTS.filter(
      (name) => Object.keys(document[name] ?? {}).length === 0,
    );
    const { locale = null, ...attributes } = attributesIn(
      objectIn(document.attributes),
    );
    return { locale, ...without(document, [...TAKEN, ...empty]), attributes };
  },
};

function isRealm(document: JsonObject): boolean {
  return (
    'realm' in document && !('username' in document) && !('email' in document)
  );
}

/** Keycloak makes a list of every value. */
function attributesIn(lists: JsonObject): JsonObject {
  const isList = (value: JsonValue): value is JsonValue[] =>
    Array.isArray(value);
  return Object.fromEntries(
    Object.entries(lists).map(([name, value]) => [
      name,
      isList(value) && value.length === 1 ? (value[0] ?? null) : value,
    ]),
  );
}

function takeCredential(credential: JsonObject, imported: ImportedUser): void {
  const { type, secretData, credentialData } = credential;
  // Old exports have these fields flat, and the hash under another name.
  const facts = {
    ...credential,
    ...objectIn(jsonIn(credentialData)),
    ...objectIn(jsonIn(secretData)),
  };
  const value = textIn(facts.hashedSaltedValue ?? facts.value);
  if (type === 'password' && !secretData && !facts.hashedSaltedValue) {
    // A realm that was written by hand has the password itself.
    if (typeof facts.value === 'string' && value)
      imported.plainPassword = facts.value;
  } else if (type === 'password') {
    setPassword(imported, hashOf(value, facts));
  } else if ((type === 'otp' || type === 'totp') && isUsualTotp(facts)) {
    const secret =
      facts.secretEncoding === 'BASE32' ? value : Secret.fromUTF8(value).base32;
    addTotp(imported, secret, textIn(facts.userLabel));
  } else if (type !== 'password-history') {
    warnOfFactor(imported, quoted(textIn(type)));
  }
}

function isUsualTotp({
  subType = 'totp',
  digits = 6,
  period = 30,
  algorithm = 'HmacSHA1',
}: JsonObject): boolean {
  return (
    subType === 'totp' &&
    digits === 6 &&
    period === 30 &&
    algorithm === 'HmacSHA1'
  );
}

function hashOf(hash: string, facts: JsonObject): ForeignHash {
  const [algorithm, salt] = [textIn(facts.algorithm), textIn(facts.salt)];
  const iterations = numberIn(facts.hashIterations);
  if (algorithm.startsWith('pbkdf2')) {
    return {
      scheme: 'pbkdf2',
      digest: algorithm.slice('pbkdf2-'.length) || 'sha1',
      iterations,
      salt,
      hash,
    };
  }
  if (algorithm !== 'argon2')
    return { scheme: hash.startsWith('$2') ? 'bcrypt' : 'unknown', hash };
  const { memory, parallelism, version, type } = attributesIn(
    objectIn(objectIn(jsonIn(facts.credentialData)).additionalParameters),
  );
  const terms = {
    v: version === '1.0' ? 16 : 19,
    m: numberIn(memory),
    t: iterations,
    p: numberIn(parallelism),
  };
  return argon2Of(
    `argon2${textIn(type) || 'id'}`,
    new Map(Object.entries(terms)),
    salt,
    hash,
  );
}
