import { grantMapIn } from '../../../../access/access.inputs.js';
import {
  checkEmail,
  checkPhone,
  checkUsername,
} from '../../../../identity/identifier.js';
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
import { addTotp, factorName } from './logins.js';

const WRITTEN = ['email', 'username', 'phone', 'clientId'] as const;

const TAKEN = [
  ...'hallpass id sourceId kind status activatedAt expiresAt identities privileges roles groups'.split(
    ' ',
  ),
  ...'password factors secretsWithheld clientId'.split(' '),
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

  claims: (document) => 'hallpass' in document && 'identities' in document,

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

  take(document, newcomer) {
    takeStanding(document, newcomer);
    takeSecrets(document, newcomer);
    takeAccess(document, newcomer);
    newcomer.identities = objectsIn(document.identities).map(identityIn);
    if (newcomer.identities.length === 0) return without(document, TAKEN);
    for (const type of WRITTEN) {
      const listed =
        newcomer.identities.find((one) => one.type === type && one.isPrimary)
          ?.value ?? '';
      if (type in document && textIn(document[type]) !== listed) {
        throw new RowRefusal(
          `"${type}" is not what "identities" says. Change both, or clear "identities".`,
        );
      }
    }
    return without(document, [...TAKEN, ...WRITTEN, 'emailVerified']);
  },
};

function takeStanding(document: JsonObject, newcomer: ImportedUser): void {
  const id = textIn(document.id);
  if (ID_PATTERN.test(id)) newcomer.id = id;
  if (textIn(document.sourceId)) newcomer.sourceId = textIn(document.sourceId);
  newcomer.kind = oneOf(userKinds, 'kind', document);
  newcomer.status = oneOf(userStatuses, 'status', document);
  newcomer.activatedAt = timeOf(document.activatedAt);
  newcomer.expiresAt = timeOf(document.expiresAt);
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

function takeSecrets(
  { password, factors, secretsWithheld }: JsonObject,
  newcomer: ImportedUser,
): void {
  const stored = jsonIn(password);
  if (isJsonObject(stored)) {
    newcomer.password = {
      known: hashOf(stored),
      enabled: stored.enabled !== false,
      expiresAt: timeOf(stored.expiresAt),
    };
  } else if (textIn(stored)) {
    setPassword(newcomer, hashIn('password', textIn(stored)));
  }
  if (asFlag(secretsWithheld))
    newcomer.warnings.push(
      'The export withheld their password and second factors.',
    );
  for (const { type, name, secret, counter } of objectsIn(factors)) {
    const count = Number.isSafeInteger(counter)
      ? Math.max(Number(counter), 0)
      : 0;
    if (type === 'totp') {
      addTotp(newcomer, textIn(secret), textIn(name), count);
      continue;
    }
    const passkey = passkeyIn(objectIn(jsonIn(secret)), count);
    if (!passkey) throw new RowRefusal('A passkey is malformed.');
    newcomer.factors.push({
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

function takeAccess(document: JsonObject, newcomer: ImportedUser): void {
  const [roles = [], groups = []] = [document.roles, document.groups].map(
    (written) => {
      const names = jsonIn(written);
      return Array.isArray(names) ? names.slice(0, 300).map(textIn) : [];
    },
  );
  const privileges = objectIn(jsonIn(document.privileges));
  if (roles.length + groups.length + Object.keys(privileges).length === 0)
    return;
  newcomer.access = { privileges: grantMapIn(privileges), roles, groups };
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
