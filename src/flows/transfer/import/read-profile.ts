import { Problem } from '../../../platform/errors/problem.js';
import { fieldsOf } from '../../../platform/input/field.js';
import { tidy } from '../../../platform/input/fields.js';
import { isScalar, type JsonValue } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { Address, Profile } from '../../../user/profile.js';
import { type Cell, CellsByUse } from './cells-by-use.js';
import type { FieldName } from './column-names.js';
import type { ImportedUser } from './imported-user.js';
import { option, quoted, RowRefusal } from './refusals.js';
import { DateReader } from './values/date-reader.js';
import { jsonIn, tagsIn, textIn } from './values/cells.js';

const LINES = [
  'nickname',
  'name',
  'givenName',
  'middleName',
  'familyName',
  'gender',
  'locale',
  'zoneinfo',
  'picture',
] as const;

/**
 * A value that its field cannot hold is kept as an attribute, so that a typo
 * does not keep a user from being imported.
 */
export function readProfile(
  cells: CellsByUse,
  imported: ImportedUser,
  dateReader: DateReader,
): void {
  const fill = (
    field: keyof Profile & FieldName,
    read: (cell: Cell) => unknown,
  ): void => {
    const cell = cells.one(field);
    if (!cell) return;
    const value = read(cell);
    const fault = faultIn(field, value);
    if (!fault) Object.assign(imported.profile, { [field]: value });
    else cells.keep(cell);
    // A postal address written as one line is not a mistake, so it becomes an
    // attribute with no warning.
    if (fault && field !== 'address') {
      imported.warnings.push(
        `${quoted(cell.column)} is ${quoted(cell.value)}, but ${fault}. It is kept as an attribute.`,
      );
    }
  };
  for (const field of LINES) fill(field, ({ value }) => lineIn(field, value));
  fill('birthdate', ({ column, value }) => dateReader.dateIn(column, value));
  fill('tags', ({ value }) => tagsIn(value));
  fill('address', ({ value }) => addressIn(jsonIn(value)));

  for (const [name, value] of Object.entries(imported.profile.attributes ?? {}))
    cells.put(name, value);
  const fault = faultIn('attributes', cells.attributes);
  if (fault)
    throw new RowRefusal(
      `The attributes ${fault}. Leave a column out with ${option('map', 'COLUMN=ignore')}.`,
    );
  imported.profile.attributes = cells.attributes;
}

function faultIn(field: keyof Profile, value: unknown): string | null {
  return fieldsOf(Profile).get(field)?.faultIn?.(value) ?? null;
}

function lineIn(field: (typeof LINES)[number], value: JsonValue): JsonValue {
  if (!isScalar(value)) return value;
  const text = textIn(value);
  const line = tidy(
    /[\t\n\r]/.test(text)
      ? text
          .split(/[\t\n\r]+/)
          .map((part) => part.trim())
          .join(' ')
      : text,
  );
  return field === 'locale' ? line.replaceAll('_', '-') : line;
}

function addressIn(value: JsonValue): Address | false {
  try {
    return parseInput(Address, value);
  } catch (error) {
    if (error instanceof Problem) return false;
    throw error;
  }
}
