import { ID_PATTERN } from '../../../platform/crypto/id.js';
import { tidy } from '../../../platform/input/fields.js';
import {
  checkStorable,
  isScalar,
  type JsonObject,
  objectIn,
} from '../../../platform/input/json.js';
import { type Cell, CellsByUse } from './cells-by-use.js';
import { Columns } from './columns.js';
import type { Row } from './file/row.js';
import type { Format } from './formats/format.js';
import type { AllOptions } from './import-options.js';
import { type ImportedUser, setPassword } from './imported-user.js';
import { readIdentities } from './read-identities.js';
import { readProfile } from './read-profile.js';
import { quoted, RowRefusal } from './refusals.js';
import { isSecretValue } from './secrets.js';
import { Calendar } from './values/calendar.js';
import { asFlag, flagIn, statusIn, textIn } from './values/cells.js';
import { hashIn } from './values/hashes.js';

/** All that is known about one file. */
export interface Reading {
  format: Format;
  isTable: boolean;
  columns: Columns;
  calendar: Calendar;
  options: AllOptions;
}

const MAX_FACTORS = 20;

/** 0, or the zero date of MySQL, Go or .NET. */
const NEVER = /^(0[-0:. ]*$|0001-01-01)/;

/** Throws a `RowRefusal`, or a `Problem` that is about this row alone. */
export function readRow(row: Row, reading: Reading): ImportedUser {
  if (row.refusal) throw row.refusal;
  const { format, isTable, columns, calendar, options } = reading;
  const part = partOf(row, format);
  if (options.only && part !== options.only)
    throw new RowRefusal(`It is not in ${quoted(options.only)}.`, 'skipped');
  const document = format.unwrap?.(row.document) ?? row.document;
  const newcomer: ImportedUser = {
    line: row.line,
    profile: {},
    identities: [],
    factors: [],
    warnings: row.warning ? [row.warning] : [],
  };
  const cells = new CellsByUse(
    leftBy(format, document, newcomer, reading),
    columns,
    { isTable, isExact: format.isExact ?? false },
  );
  readId(cells, newcomer);
  readStanding(cells, newcomer, calendar);
  readIdentities(cells, newcomer, calendar);
  readPassword(cells, newcomer, options);
  readProfile(cells, newcomer, calendar);
  if (
    newcomer.kind === 'external' &&
    (newcomer.password ?? newcomer.plainPassword)
  )
    throw new RowRefusal('An external user can have no password.');
  if (newcomer.factors.length > MAX_FACTORS)
    throw new RowRefusal(
      `The row has more than ${MAX_FACTORS} second factors.`,
    );
  return newcomer;
}

export function partOf({ realm, document }: Row, format: Format): string {
  return realm ?? format.partOf?.(document) ?? '';
}

/** The best that can be said of a row that was refused. */
export function identifierInRow(
  { document }: Row,
  { columns }: Reading,
): string | null {
  const fields = objectIn(document.fields ?? document.user ?? document);
  const found = (['email', 'username', 'id'] as const).flatMap((use) =>
    Object.entries(fields).flatMap(
      ([column, value]) =>
        (columns.useOf(column) === use && isScalar(value) && textIn(value)) ||
        [],
    ),
  );
  const shown = found.find((text) => !isSecretValue(text));
  return shown?.slice(0, 254).toWellFormed() ?? null;
}

/** A column that an option names is none of the format's business. */
function leftBy(
  format: Format,
  document: JsonObject,
  newcomer: ImportedUser,
  { columns, options }: Reading,
): JsonObject {
  const chosen = columns.hasChoices
    ? Object.entries(document).filter(([column]) => columns.isChosen(column))
    : [];
  const used = chosen.filter(([column]) => columns.useOf(column) !== 'ignore');
  const others =
    chosen.length > 0
      ? Object.fromEntries(
          Object.entries(document).filter(
            ([column]) => !columns.isChosen(column),
          ),
        )
      : document;
  checkStorable(others);
  if (chosen.length === 0) return format.take(others, newcomer, options);
  checkStorable(Object.fromEntries(used));
  return {
    ...Object.fromEntries(chosen),
    ...format.take(others, newcomer, options),
  };
}

function readId(cells: CellsByUse, newcomer: ImportedUser): void {
  const id = textIn(cells.one('id')?.value);
  if (ID_PATTERN.test(id)) newcomer.id ??= id;
  if (id) newcomer.sourceId ??= id;
  if (newcomer.sourceId === undefined) return;
  newcomer.sourceId = tidy(newcomer.sourceId);
  if (newcomer.sourceId.length > 255 || /\p{Cc}/u.test(newcomer.sourceId)) {
    throw new RowRefusal('The id must be one line of at most 255 characters.');
  }
}

function readStanding(
  cells: CellsByUse,
  newcomer: ImportedUser,
  calendar: Calendar,
): void {
  // `locked_at` and its like say yes by having a time.
  const isSet = (cell: Cell): boolean => {
    const text = textIn(cell.value);
    if (!/\d/.test(text)) return flagIn(cell.column, cell.value);
    if (NEVER.test(text)) return false;
    return asFlag(text) ?? calendar.looseTimeIn(cell) !== 0;
  };
  if (cells.all('deleted').some(isSet))
    throw new RowRefusal('It was deleted at the source.', 'skipped');
  const isOff =
    cells.all('disabled').some(isSet) ||
    cells.all('active').some(({ column, value }) => !flagIn(column, value)) ||
    cells
      .all('status')
      .some(({ column, value }) => statusIn(column, value) === 'inactive') ||
    cells
      .all('disabledUntil')
      .some(
        ({ column, value }) =>
          value === 'infinity' || calendar.timeIn(column, value) > Date.now(),
      );
  if (isOff) newcomer.status = 'inactive';
  for (const field of ['createdAt', 'modifiedAt', 'lastSeenAt'] as const) {
    const cell = cells.one(field);
    if (cell && !NEVER.test(textIn(cell.value)))
      newcomer[field] = calendar.timeIn(cell.column, cell.value);
  }
}

function readPassword(
  cells: CellsByUse,
  newcomer: ImportedUser,
  { pepper }: AllOptions,
): void {
  const [hash, plain] = [cells.one('passwordHash'), cells.one('plainPassword')];
  if (hash)
    setPassword(newcomer, hashIn(hash.column, textIn(hash.value), pepper));
  if (plain)
    newcomer.plainPassword =
      typeof plain.value === 'string' ? plain.value : textIn(plain.value);
  if ((newcomer.plainPassword?.length ?? 0) > 4096)
    throw new RowRefusal('The password is longer than 4096 characters.');
}
