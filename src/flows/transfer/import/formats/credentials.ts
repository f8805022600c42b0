import { Secret } from 'otpauth';
import { tidy } from '../../../../platform/input/fields.js';
import { type JsonValue, objectIn } from '../../../../platform/input/json.js';
import type { ProviderName } from '../../../../platform/social/providers/index.js';
import { plainName } from '../column-names.js';
import type { AllOptions } from '../import-options.js';
import { type ImportedUser, setPassword } from '../imported-user.js';
import { quoted, RowRefusal } from '../refusals.js';
import { isSecretValue } from '../secrets.js';
import { textIn } from '../values/cells.js';
import { hashIn } from '../values/hashes.js';

// Readers for what several formats have: social providers, passwords and
// authenticator apps.

const providersByName = new Map<string, ProviderName>([
  ['facebook', 'facebook'],
  ['google', 'google'],
  ['googleoauth2', 'google'],
  ['github', 'github'],
  ['linkedin', 'linkedin'],
  ['linkedinopenidconnect', 'linkedin'],
  ['twitter', 'x'],
  ['twitter2', 'x'],
  ['x', 'x'],
]);

/**
 * The names that other systems give their built-in logins, which are not social
 * providers.
 */
const OWN = [
  'auth0',
  'password',
  'phone',
  'email',
  'sms',
  'anonymous',
  'local',
  '',
];

const MAX_PROVIDERS = 50;

/**
 * Links a social provider. If Hallpass does not support it, the user's id there
 * is kept among the attributes.
 */
export function addProvider(
  imported: ImportedUser,
  provider: JsonValue | undefined,
  subject: JsonValue | undefined,
): void {
  const [name, value] = [textIn(provider), textIn(subject)];
  const plain = plainName(name.replace(/\.com$/, ''));
  if (OWN.includes(plain) || value === '') return;
  if (imported.identities.length + imported.warnings.length > MAX_PROVIDERS)
    throw new RowRefusal(`The row has more than ${MAX_PROVIDERS} providers.`);
  const type = providersByName.get(plain);
  if (!type) {
    const attributes = (imported.profile.attributes ??= {});
    if (objectIn(attributes.providers)[name] === value) return;
    attributes.providers = { ...objectIn(attributes.providers), [name]: value };
    imported.warnings.push(
      `Hallpass has no login with ${quoted(name)}. The id there is kept in attributes.providers.`,
    );
  } else if (!/^[!-~]{1,254}$/.test(value) || /^[\d.]+E\+\d+$/i.test(value)) {
    throw new RowRefusal(
      `${quoted(value)} is not an id at ${type}. A spreadsheet may have rounded it.`,
    );
  } else if (
    !imported.identities.some((one) => one.type === type && one.value === value)
  ) {
    const isPrimary = !imported.identities.some((one) => one.type === type);
    imported.identities.push({
      type,
      value,
      isPrimary,
      verifiedAt: Date.now(),
    });
  }
}

/**
 * A document that was written to create a user holds the plain password. One
 * that was read from a database may hold a hash in the same field.
 */
export function addPassword(
  imported: ImportedUser,
  password: JsonValue | undefined,
  { pepper }: AllOptions,
): void {
  if (typeof password !== 'string' || password === '') return;
  if (isSecretValue(password))
    setPassword(imported, hashIn('password', password, pepper));
  else imported.plainPassword = password;
}

/**
 * `secret` is in base32. A malformed secret refuses the row, since the user
 * could otherwise log in with their password alone.
 */
export function addTotp(
  imported: ImportedUser,
  secret: string,
  name = '',
  counter = 0,
): void {
  if (!/^[A-Z2-7]{16,208}=*$/i.test(secret)) {
    throw new RowRefusal('The secret of an authenticator app is malformed.');
  }
  imported.factors.push({
    type: 'totp',
    name: factorName(name, 'Authenticator app'),
    secret: Secret.fromBase32(secret).base32,
    counter,
  });
}

export function factorName(name: string, usual: string): string {
  return (
    tidy(
      name
        .replace(/\p{Cc}/gu, ' ')
        .slice(0, 200)
        .toWellFormed(),
    ) || usual
  );
}

export function warnOfFactor(imported: ImportedUser, kind: string): void {
  imported.warnings.push(
    `A second factor (${kind}) cannot be moved. The user logs in without it until they add one.`,
  );
}
