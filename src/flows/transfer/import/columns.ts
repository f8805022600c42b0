import { mappingIn, type ColumnUse } from './column-mapping.js';
import { plainName, usualField } from './column-names.js';
import { option, quoted, unreadable } from './refusals.js';
import type { Summary } from './report.js';
import { isSecretName } from './secrets.js';

const MAX_REPORTED = 500;

/** The fields that can identify a user. */
const IDENTIFYING: ColumnUse[] = [
  'email',
  'username',
  'phone',
  'googleId',
  'facebookId',
  'githubId',
];

/** The use of each column of one file: as the options say, or else by its name. */
export class Columns {
  private readonly chosen = new Map<string, ColumnUse>();
  /** The chosen columns as the options spell them, for messages. */
  private readonly spelt: string[] = [];
  private readonly known = new Map<string, ColumnUse>();
  private readonly seen = new Map<string, ColumnUse>();

  constructor(mappings: string[] = []) {
    for (const mapping of mappings.map(mappingIn)) {
      if (!mapping) continue;
      const [column, use] = mapping;
      if (!this.isChosen(column)) this.spelt.push(column);
      this.chosen.set(plainName(column), use);
    }
  }

  get hasChoices(): boolean {
    return this.chosen.size > 0;
  }

  isChosen(column: string): boolean {
    return this.chosen.has(plainName(column));
  }

  useOf(column: string): ColumnUse {
    const use =
      this.known.get(column) ??
      this.chosen.get(plainName(column)) ??
      this.usualUse(column);
    if (this.known.size < 10 * MAX_REPORTED) this.known.set(column, use);
    return use;
  }

  /**
   * Records a column's use for the report. Once a secret has been left out of a
   * column, the report lists that column as `secret`.
   */
  note(column: string, use: ColumnUse): void {
    const isNew = !this.seen.has(column) || use === 'secret';
    if (isNew && this.seen.size < MAX_REPORTED) this.seen.set(column, use);
  }

  report(): Summary['columns'] {
    return [...this.seen].map(([name, use]) => ({
      name: name.slice(0, 200).toWellFormed(),
      use,
    }));
  }

  /** The columns that an option names and no row has had. */
  unseen(): string[] {
    const seen = new Set([...this.seen.keys()].map(plainName));
    return this.spelt.filter((column) => !seen.has(plainName(column)));
  }

  /**
   * How much a row looks like a header. It is 0 unless the row names a column
   * that identifies a user.
   */
  score(cells: string[]): number {
    const uses = new Set(
      cells.map(
        (cell) => this.chosen.get(plainName(cell)) ?? usualField(cell.trim()),
      ),
    );
    uses.delete(undefined);
    return IDENTIFYING.some((use) => uses.has(use)) ? uses.size : 0;
  }

  checkHeader(cells: string[]): void {
    const names = cells.map(plainName);
    const missing = this.spelt.find((column) => {
      const name = plainName(column);
      return !names.includes(name.replace(/\d+$/, '')) && !names.includes(name);
    });
    if (missing === undefined) return;
    throw unreadable(
      `The header has no column ${quoted(missing)}, which ${option('map')} names.`,
    );
  }

  private usualUse(column: string): ColumnUse {
    const field = usualField(column);
    if (field && ![...this.chosen.values()].includes(field)) return field;
    return isSecretName(column) ? 'secret' : 'attribute';
  }
}
