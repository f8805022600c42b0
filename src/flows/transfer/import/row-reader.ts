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
import { DateReader } from './values/date-reader.js';
import { asFlag, flagIn, statusIn, textIn } from './values/cells.js';
import { hashIn } from './values/hashes.js';

/** All that is known about one file. */
export interface FileContext {
  format: Format;
  isTable: boolean;
  columns: Columns;
  dateReader: DateReader;
  options: AllOptions;
}

const MAX_FACTORS = 20;

/** 0, or the zero date of MySQL, Go or .NET. */
const NEVER = /^(0[-0:. ]*$|0001-01-01)/;

/** Throws a `RowRefusal`, or a `Problem` that is about this row alone. */
export function readRow(row: Row, context: FileContext): ImportedUser {
  if (row.refusal) throw row.refusal;
  const { format, isTable, columns, dateReader, options } = context;
  const part = partOf(row, format);
  if (options.only && part !== options.only)
    throw new RowRefusal(`It is not in ${quoted(options.only)}.`, 'skipped');
  const document = format.unwrap?.(row.document) ?? row.document;
  const imported: ImportedUser = {
    line: row.line,
    profile: {},
    identities: [],
    factors: [],
    warnings: row.warning ? [row.warning] : [],
  };
  const cells = new CellsByUse(
    columnsLeftBy(format, document, imported, context),
    columns,
    { isTable, isExact: format.isExact ?? false },
  );
  readId(cells, imported);
  readStatusAndTimes(cells, imported, dateReader);
  readIdentities(cells, imported, dateReader);
  readPassword(cells, imported, options);
  readProfile(cells, imported, dateReader);
  if (
    imported.kind === 'external' &&
    (imported.password ?? imported.plainPassword)
  )
    throw new RowRefusal('An external user can have no password.');
  if (imported.factors.length > MAX_FACTORS)
    throw new RowRefusal(
      `The row has more than ${MAX_FACTORS} second factors.`,
    );
  return imported;
}

export function partOf({ realm, document }: Row, format: Format): string {
  return realm ?? format.partOf?.(document) ?? '';
}

/** An address, user name or id by which the report can name a refused row. */
export function identifierInRow(
  { document }: Row,
  { columns }: FileContext,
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

/**
 * Lets the format take its own columns, and returns the rest. A column that the
 * `map` option names is hidden from the format.
 */
function columnsLeftBy(
  format: Format,
  document: JsonObject,
  imported: ImportedUser,
  { columns, options }: FileContext,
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
  if (chosen.length === 0) return format.take(others, imported, options);
  checkStorable(Object.fromEntries(used));
  return {
    ...Object.fromEntries(chosen),
    ...format.take(others, imported, options),
  };
}

function readId(cells: CellsByUse, imported: ImportedUser): void {
  const id = textIn(cells.one('id')?.value);
  if (ID_PATTERN.test(id)) imported.id ??= id;
  if (id) imported.sourceId ??= id;
  if (imported.sourceId === undefined) return;
  imported.sourceId = tidy(imported.sourceId);
  if (imported.sourceId.length > 255 || /\p{Cc}/u.test(imported.sourceId)) {
    throw new RowRefusal('The id must be one line of at most 255 characters.');
  }
}

function readStatusAndTimes(
  cells: CellsByUse,
  imported: ImportedUser,
  dateReader: DateReader,
): void {
  // A column such as `locked_at` means yes if it holds a time.
  const isSet = (cell: Cell): boolean => {
    const text = textIn(cell.value);
    if (!/\d/.test(text)) return flagIn(cell.column, cell.value);
    if (NEVER.test(text)) return false;
    return asFlag(text) ?? dateReader.looseTimeIn(cell) !== 0;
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
          value === 'infinity' || dateReader.timeIn(column, value) > Date.now(),
      );
  if (isOff) imported.status = 'inactive';
  for (const field of ['createdAt', 'modifiedAt', 'lastSeenAt'] as const) {
    const cell = cells.one(field);
    if (cell && !NEVER.test(textIn(cell.value)))
      imported[field] = dateReader.timeIn(cell.column, cell.value);
  }
}

function readPassword(
  cells: CellsByUse,
  imported: ImportedUser,
  { pepper }: AllOptions,
): void {
  const [hash, plain] = [cells.one('passwordHash'), cells.one('plainPassword')];
  if (hash)
    setPassword(imported, hashIn(hash.column, textIn(hash.value), pepper));
  if (plain)
    imported.plainPassword =
      typeof plain.value === 'string' ? plain.value : textIn(plain.value);
  if ((imported.plainPassword?.length ?? 0) > 4096)
    throw new RowRefusal('The password is longer than 4096 characters.');
}
