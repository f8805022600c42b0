import { tidy } from '../../../platform/input/fields.js';
import {
  isJsonObject,
  type JsonObject,
  type JsonValue,
  objectIn,
} from '../../../platform/input/json.js';
import { type FieldName, isFieldName } from './column-names.js';
import { Columns } from './columns.js';
import { MAX_COLUMNS } from './file/row.js';
import { option, quoted, RowRefusal } from './refusals.js';
import { withoutSecrets } from './secrets.js';
import { jsonIn, textIn } from './values/cells.js';

/** A value, and the column that it came from. */
export interface Cell {
  column: string;
  value: JsonValue;
}

/** How SQL tools write that there is no value. `Null` is a family name. */
const NOTHING = new Set(['', 'NULL', 'null', '\\N']);

/**
 * A row that gives two different values for one of these fields is refused,
 * since a guess could be wrong.
 */
const SINGLE: FieldName[] = [
  'email',
  'username',
  'passwordHash',
  'plainPassword',
];

/** One row's values, sorted into fields and attributes. */
export class CellsByUse {
  private readonly fields = new Map<FieldName, Cell[]>();
  readonly attributes: JsonObject = {};

  constructor(
    document: JsonObject,
    private readonly columns: Columns,
    private readonly style: { isTable: boolean; isExact: boolean },
  ) {
    const entries = Object.entries(document);
    if (entries.length > MAX_COLUMNS)
      throw new RowRefusal(`The row has more than ${MAX_COLUMNS} columns.`);
    for (const [column, value] of entries) {
      const use = columns.useOf(column);
      columns.note(column, use);
      if (use === 'ignore' || use === 'secret' || this.isBlank(value)) continue;
      if (isFieldName(use))
        this.fields.set(use, [...this.all(use), { column, value }]);
      else
        this.keep(
          { column, value },
          use === 'attribute' ? column : use.slice('attributes.'.length),
        );
    }
    for (const bag of this.all('attributes')) this.spread(bag);
  }

  all(field: FieldName): Cell[] {
    return this.fields.get(field) ?? [];
  }

  /** Where several columns fill one field, the first does. Others that differ become attributes. */
  one(field: FieldName): Cell | undefined {
    const [first, ...others] = this.all(field);
    for (const other of others) {
      if (textIn(other.value) === textIn(first?.value)) continue;
      if (SINGLE.includes(field)) {
        throw new RowRefusal(
          `${quoted(first?.column)} and ${quoted(other.column)} both give the ${field}, and differ. Choose one with ${option('map', `COLUMN=${field}`)}.`,
        );
      }
      this.keep(other);
    }
    return first;
  }

  keep({ column, value }: Cell, name = column): void {
    const kept = this.cleaned(
      typeof value === 'string' && this.style.isTable ? tidy(value) : value,
      column,
    );
    if (kept !== undefined) this.put(name, kept);
  }

  /** A name that is taken gets an underscore, so that neither value is lost. */
  put(name: string, value: JsonValue): void {
    if (Object.hasOwn(this.attributes, name) || name === '__proto__')
      this.put(`${name}_`, value);
    else this.attributes[name] = value;
  }

  private spread({ column, value }: Cell): void {
    const bag = jsonIn(value);
    if (!isJsonObject(bag)) {
      this.keep({ column, value });
      return;
    }
    for (const [name, child] of Object.entries(
      objectIn(this.cleaned(bag, column)),
    )) {
      this.put(name, child);
    }
  }

  private cleaned(value: JsonValue, column: string): JsonValue | undefined {
    if (this.style.isExact) return value;
    return withoutSecrets(value, column, (path) => {
      this.columns.note(path, 'secret');
    });
  }

  private isBlank(value: JsonValue): boolean {
    if (typeof value !== 'string') return value === null;
    const text = value.trim();
    return this.style.isTable && !this.style.isExact
      ? NOTHING.has(text)
      : text === '';
  }
}
