import {
  checkEmail,
  checkUsername,
  type Identifier,
  isSameIdentifier,
  lookupOf,
  tidyIdentifier,
} from '../../../identity/identifier.js';
import { lengthOf, MARK_RUN } from '../../../platform/input/fields.js';
import {
  checkPhone,
  tidyPhone,
  withoutTrunkPrefix,
} from '../../../platform/input/phone-number.js';
import { type Cell, CellsByUse } from './cells-by-use.js';
import { addProvider } from './formats/credentials.js';
import type { ImportedUser, NewIdentity } from './imported-user.js';
import { quoted, RowRefusal } from './refusals.js';
import { DateReader } from './values/date-reader.js';
import { asFlag, textIn } from './values/cells.js';

const checks = {
  email: (text: string): string | null =>
    text.length > 254 ? 'is too long' : checkEmail(text),
  username: (text: string): string | null =>
    lengthOf(text) > 100 || MARK_RUN.test(text)
      ? 'is too long'
      : checkUsername(text),
  phone: checkPhone,
};

const MAX_IDENTITIES = 50;

/** Puts the address, the user name and the phone number before the identities that a format has found. */
export function readIdentities(
  cells: CellsByUse,
  imported: ImportedUser,
  dateReader: DateReader,
): void {
  const own: NewIdentity[] = [];
  for (const type of ['email', 'username', 'phone'] as const) {
    const cell = cells.one(type);
    const identity = cell && identityIn(type, cell, own);
    if (typeof identity === 'object') own.push(identity);
    if (!cell || typeof identity !== 'string') continue;
    // A user with an e-mail address can log in with it, so a bad user name or
    // phone number is only a warning.
    if (
      type === 'email' ||
      (own.length === 0 && imported.identities.length === 0)
    )
      throw new RowRefusal(identity);
    cells.keep(cell);
    imported.warnings.push(`${identity} It is kept as an attribute.`);
  }
  for (const identity of own) {
    if (identity.type !== 'email' && identity.type !== 'phone') continue;
    identity.verifiedAt = verifiedAt(
      cells.all(`${identity.type}Verified`),
      imported,
      dateReader,
    );
  }
  for (const provider of ['google', 'facebook', 'github'] as const) {
    addProvider(imported, provider, cells.one(`${provider}Id`)?.value);
  }
  imported.identities.unshift(...own);
  checkIdentities(imported);
}

/** The identity, what is wrong with it, or nothing if it repeats an earlier one. */
function identityIn(
  type: keyof typeof checks,
  { column, value: written }: Cell,
  earlier: NewIdentity[],
): NewIdentity | string | undefined {
  const text = tidyIdentifier(textIn(written));
  // Many systems make the address the user name.
  if (type === 'username' && text.includes('@') && !checks.email(text)) {
    const [email] = earlier;
    if (!email) return { type: 'email', value: text };
    if (isSameIdentifier(email, text)) return undefined;
  }
  const value =
    type === 'phone'
      ? withoutTrunkPrefix(
          tidyPhone(text.replace(/^'/, '')).replace(/^00/, '+'),
        )
      : text;
  const fault = checks[type](value);
  return fault
    ? `${quoted(column)} is ${quoted(written)}, but ${fault}.`
    : { type, value };
}

/** A column about verification holds either a flag or the time of the verification. */
function verifiedAt(
  cells: Cell[],
  { createdAt }: ImportedUser,
  dateReader: DateReader,
): number | null {
  const [cell] = cells;
  if (!cell || cells.some(({ value }) => asFlag(value) === false)) return null;
  if (asFlag(cell.value)) return createdAt ?? Date.now();
  return dateReader.looseTimeIn(cell) ?? createdAt ?? Date.now();
}

function checkIdentities({
  identities,
  kind,
  sourceId,
  id,
}: ImportedUser): void {
  if (identities.length === 0 && !(kind && (sourceId ?? id))) {
    throw new RowRefusal(
      'The row has no e-mail address, user name, phone number or provider to know a user by.',
    );
  }
  if (identities.length > MAX_IDENTITIES)
    throw new RowRefusal(`The row has more than ${MAX_IDENTITIES} identities.`);
  if (identities.length < 2) return;
  const primaries = identities
    .filter(({ isPrimary = true }) => isPrimary)
    .map(({ type }) => type);
  if (
    new Set(primaries).size < primaries.length ||
    new Set(identities.map(keyOf)).size < identities.length
  ) {
    throw new RowRefusal(
      'The row has an identity twice, or two primary ones of one type.',
    );
  }
}

export function keyOf(identifier: Identifier): string {
  return `${identifier.type} ${lookupOf(identifier)}`;
}
