import {
  isJsonObject,
  type JsonObject,
  type JsonValue,
} from '../../../platform/input/json.js';

// Secrets must stay out of attributes, which the user and anyone who may see
// the user can read.

const SECRET_PART =
  /passw(or)?d|passwort|kennwort|wachtwoord|motdepasse|contrasen?a|passphrase|passcode|secret(?!ar)|token|credential|(api|private|access|auth|session|license|encryption)key|(recovery|backup|activation|verification|confirmation|reset|auth|security|invite|invitation)code|securitystamp|securityanswer|sessionid|cardnumber|creditcard/;

const SECRET_WORDS = new Set(
  'pass pw pwd hash hashed digest salt pepper key otp totp hotp seed pin jwt cookie nonce cvv cvc ssn senha'.split(
    ' ',
  ),
);

const SECRET_VALUE =
  /^(\$(2[abxy]?|[156HPSy]|argon2\w*|pbkdf2[\w-]*|scrypt)\$|(pbkdf2_\w+|bcrypt\w*|argon2|scrypt|md5|sha1)\$|eyJ[\w-]+\.[\w-]+\.|-----BEGIN [A-Z ]*PRIVATE KEY|otpauth:)/;

export function isSecretValue(text: string): boolean {
  return SECRET_VALUE.test(text);
}

export function isSecretName(name: string): boolean {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/);
  return (
    SECRET_PART.test(words.join('')) ||
    words.some((word) => SECRET_WORDS.has(word))
  );
}

/** A copy without what looks like a secret, at any depth. Undefined if it is one itself. */
export function withoutSecrets(
  value: JsonValue,
  path: string,
  onFound: (path: string) => void,
): JsonValue | undefined {
  if (
    typeof value === 'string' &&
    (isSecretValue(value) || holdsSecret(value))
  ) {
    onFound(path);
    return undefined;
  }
  if (Array.isArray(value)) {
    return value
      .map((item: JsonValue) => withoutSecrets(item, path, onFound))
      .filter((item) => item !== undefined);
  }
  if (!isJsonObject(value)) return value;
  const kept: JsonObject = {};
  for (const [name, child] of Object.entries(value)) {
    const childPath = `${path}.${name}`;
    if (isSecretName(name)) {
      onFound(childPath);
      continue;
    }
    const rest = withoutSecrets(child, childPath, onFound);
    if (rest !== undefined) kept[name] = rest;
  }
  return kept;
}

/** A table keeps settings and their like as JSON text. */
function holdsSecret(text: string): boolean {
  if (!text.startsWith('{') && !text.startsWith('[')) return false;
  for (const [, word = '', colon] of text.matchAll(/"([^"]*)"(\s*:)?/g)) {
    if (colon ? isSecretName(word) : isSecretValue(word)) return true;
  }
  return false;
}
