import type { ForeignHash } from '../../../../platform/crypto/foreign/foreign-hash.js';
import type { JsonObject } from '../../../../platform/input/json.js';
import type { AllOptions } from '../import-options.js';
import { setPassword } from '../imported-user.js';
import { option, RowRefusal, unreadable } from '../refusals.js';
import { objectsIn, textIn } from '../values/cells.js';
import { type Format, without } from './format.js';
import { addProvider, warnOfFactor } from './credentials.js';

const TAKEN = [
  'passwordHash',
  'salt',
  'providerUserInfo',
  'mfaInfo',
  'version',
  'validSince',
];

export const firebase: Format = {
  name: 'firebase',

  recognizes: (document) => 'localId' in document,

  checkOptions(documents, options) {
    const missing = missingIn(options);
    if (missing && documents.some(({ passwordHash }) => passwordHash))
      throw unreadable(missing);
  },

  take(document, imported, options) {
    const linked = objectsIn(document.providerUserInfo);
    for (const { providerId, rawId } of linked)
      addProvider(imported, providerId, rawId);
    if (objectsIn(document.mfaInfo).length > 0)
      warnOfFactor(imported, "Firebase's");
    if (textIn(document.passwordHash))
      setPassword(imported, hashOf(document, options));
    if (
      !document.email &&
      !document.phoneNumber &&
      imported.identities.length === 0
    ) {
      imported.kind = linked.length > 0 ? 'external' : 'anonymous';
    }
    const rest = without(document, TAKEN);
    // Firebase stores a phone number only after verifying it with a code.
    if (rest.phoneNumber) rest.phoneVerified = true;
    return rest;
  },
};

function hashOf(
  { passwordHash, salt }: JsonObject,
  options: AllOptions,
): ForeignHash {
  const missing = missingIn(options);
  if (missing) throw new RowRefusal(missing);
  const { signerKey, saltSeparator, rounds, memCost = 0 } = options;
  return {
    scheme: 'firebase-scrypt',
    hash: textIn(passwordHash),
    salt: textIn(salt),
    signerKey,
    separator: saltSeparator,
    cost: 2 ** memCost,
    blockSize: rounds,
    parallelism: 1,
  };
}

function missingIn(options: AllOptions): string | null {
  const missing = (
    ['signerKey', 'saltSeparator', 'rounds', 'memCost'] as const
  ).filter((name) => !options[name]);
  return missing.length > 0
    ? `Firebase's hashes need the password hash parameters from its console. Give ${missing.map((name) => option(name)).join(', ')}.`
    : null;
}
