import { grantMapIn } from '../../../../access/access.inputs.js';
import { checkEmail, checkUsername } from '../../../../identity/identifier.js';
import { passkeyIn } from '../../../../identity/passkeys.js';
import type { ForeignHash } from '../../../../platform/crypto/foreign/foreign-hash.js';
import { ID_PATTERN } from '../../../../platform/crypto/id.js';
import {
  type Check,
  lengthOf,
  MARK_RUN,
  tidy,
} from '../../../../platform/input/fields.js';
import {
  isJsonObject,
  type JsonObject,
  type JsonValue,
  objectIn,
} from '../../../../platform/input/json.js';
import { checkPhone } from '../../../../platform/input/phone-number.js';
import { checkTime } from '../../../../platform/input/time-field.js';
import { isProviderName } from '../../../../platform/social/providers/index.js';
import { userKinds, userStatuses } from '../../../../user/user.entity.js';
import { EXPORT_VERSION } from '../../export/exported-user.js';
import {
  type ImportedUser,
  type NewIdentity,
  setPassword,
} from '../imported-user.js';
import { quoted, RowRefusal, unreadable } from '../refusals.js';
import {
  asFlag,
  jsonIn,
  numberIn,
  objectsIn,
  textIn,
} from '../values/cells.js';
import { hashIn } from '../values/hashes.js';
import { type Format, without } from './format.js';
import { addTotp, factorName } from './credentials.js';
import { unlinkedIn } from './unlinked.js';

const WRITTEN = ['email', 'username', 'phone', 'clientId'] as const;

const TAKEN = [
  ...'hallpass id sourceId kind status activatedAt expiresAt identities privileges roles groups'.split(
    ' ',
  ),
  ...'password factors secretsWithheld clientId unlinked'.split(' '),
];

const identifierChecks = new Map<string, Check<string>>([
  ['email', checkEmail],
  ['phone', checkPhone],
  ['username', checkUsername],
]);

/** What `ExportPool` writes, as JSON Lines or CSV. */
export const hallpass: Format = {
  name: 'hallpass',
  isExact: true,

  recognizes: (document) => 'hallpass' in document && 'identities' in document,

  checkOptions(documents) {
    if (
      documents.some(
        ({ hallpass: version }) => numberIn(version) > EXPORT_VERSION,
      )
    ) {
      throw unreadable(
        'A newer release of Hallpass wrote this file. Upgrade this server first.',
      );
    }
  },

  take(document, imported) {
    takeIdAndStatus(document, imported);
    takeSecrets(document, imported);
    takeAccess(document, imported);
    imported.unlinked = unlinkedIn(document.unlinked);
    imported.identities = objectsIn(document.identities).map(identityIn);
    if (imported.identities.length === 0) return without(document, TAKEN);
    for (const type of WRITTEN) {
      const listed =
        imported.identities.find((one) => one.type === type && one.isPrimary)
          ?.value ?? '';
      if (type in document && textIn(document[type]) !== listed) {
        throw new RowRefusal(
          `"${type}" is not what "identities" says. Change both, or clear "identities".`,
        );
      }
    }
    fillInPrimaries(imported.identities);
    return without(document, [...TAKEN, ...WRITTEN, 'emailVerified']);
  },
};

function takeIdAndStatus(document: JsonObject, imported: ImportedUser): void {
  const id = textIn(document.id);
  if (ID_PATTERN.test(id)) imported.id = id;
  if (textIn(document.sourceId)) imported.sourceId = textIn(document.sourceId);
  imported.kind = oneOf(userKinds, 'kind', document);
  imported.status = oneOf(userStatuses, 'status', document);
  imported.activatedAt = timeOf(document.activatedAt);
  imported.expiresAt = timeOf(document.expiresAt);
}

function identityIn(listed: JsonObject): NewIdentity {
  const [type, value, label] = [
    textIn(listed.type),
    tidy(textIn(listed.value)),
    textIn(listed.label),
  ];
  const known = isProviderName(type)
    ? type
    : WRITTEN.find((one) => one === type);
  const isLine = (text: string, max: number): boolean =>
    lengthOf(text) <= max && !/\p{Cc}/u.test(text) && !MARK_RUN.test(text);
  if (
    !known ||
    !value ||
    !isLine(value, 254) ||
    !isLine(label, 200) ||
    identifierChecks.get(known)?.(value)
  ) {
    throw new RowRefusal(`The identity ${quoted(value)} is malformed.`);
  }
  return {
    type: known,
    value,
    label: label || null,
    isPrimary: listed.isPrimary === true,
    verifiedAt: timeOf(listed.verifiedAt),
  };
}

/** An export may list a verified address and no primary one, and such a user could not reset their password. */
function fillInPrimaries(identities: NewIdentity[]): void {
  for (const type of ['email', 'phone']) {
    const ofType = identities.filter((one) => one.type === type);
    const verified = ofType.find(({ verifiedAt }) => verifiedAt);
    if (verified && !ofType.some(({ isPrimary }) => isPrimary))
      verified.isPrimary = true;
  }
}

function takeSecrets(
  { password, factors, secretsWithheld }: JsonObject,
  imported: ImportedUser,
): void {
  const stored = jsonIn(password);
  if (isJsonObject(stored)) {
    imported.password = {
      known: hashOf(stored),
      enabled: stored.enabled !== false,
      expiresAt: timeOf(stored.expiresAt),
    };
  } else if (textIn(stored)) {
    setPassword(imported, hashIn('password', textIn(stored)));
  }
  if (asFlag(secretsWithheld))
    imported.warnings.push(
      'The export withheld their password and second factors.',
    );
  for (const { type, name, secret, counter } of objectsIn(factors)) {
    const count = Number.isSafeInteger(counter)
      ? Math.max(Number(counter), 0)
      : 0;
    if (type === 'totp') {
      addTotp(imported, textIn(secret), textIn(name), count);
      continue;
    }
    const passkey = passkeyIn(objectIn(jsonIn(secret)), count);
    if (!passkey) throw new RowRefusal('A passkey is malformed.');
    imported.factors.push({
      ...passkey,
      name: factorName(textIn(name), 'Passkey'),
    });
  }
}

function hashOf(stored: JsonObject): ForeignHash {
  const known: ForeignHash = {
    scheme: textIn(stored.scheme),
    hash: textIn(stored.hash),
  };
  for (const name of [
    'salt',
    'pepper',
    'digest',
    'signerKey',
    'separator',
  ] as const) {
    if (name in stored) known[name] = textIn(stored[name]);
  }
  for (const name of [
    'iterations',
    'cost',
    'blockSize',
    'parallelism',
  ] as const) {
    if (name in stored) known[name] = numberIn(stored[name]);
  }
  if (stored.encoding === 'latin1' || stored.encoding === 'utf16le')
    known.encoding = stored.encoding;
  return known;
}

function takeAccess(document: JsonObject, imported: ImportedUser): void {
  const [roles = [], groups = []] = [document.roles, document.groups].map(
    (written) => {
      const names = jsonIn(written);
      return Array.isArray(names) ? names.slice(0, 300).map(textIn) : [];
    },
  );
  const privileges = objectIn(jsonIn(document.privileges));
  if (roles.length + groups.length + Object.keys(privileges).length === 0)
    return;
  imported.access = { privileges: grantMapIn(privileges), roles, groups };
}

function oneOf<Value extends string>(
  values: readonly Value[],
  column: string,
  document: JsonObject,
): Value | undefined {
  const text = textIn(document[column]);
  const value = values.find((one) => one === text.toLowerCase());
  if (value || !text) return value;
  throw new RowRefusal(`"${column}" must be one of: ${values.join(', ')}.`);
}

function timeOf(value: JsonValue | undefined): number | null {
  const text = textIn(value);
  if (text === '') return null;
  if (!checkTime(text)) return Date.parse(text);
  throw new RowRefusal(`${quoted(text)} is not a time as an export writes it.`);
}
