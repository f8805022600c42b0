import type { JsonValue } from '../../../../platform/input/json.js';
import { HOUR, MINUTE } from '../../../../platform/time.js';
import type { Cell } from '../cells-by-use.js';
import type { ColumnUse } from '../column-mapping.js';
import { Columns } from '../columns.js';
import type { Row } from '../file/row.js';
import { ImportOptions } from '../import-options.js';
import { option, quoted, RowRefusal, unreadable } from '../refusals.js';
import { textIn, unboxed } from './cells.js';
import { orderShownBy, type WrittenDate, writtenDate } from './dates.js';

interface Evidence {
  dmy?: string;
  mdy?: string;
  either?: string;
}

const DATED: ColumnUse[] = [
  'createdAt',
  'modifiedAt',
  'lastSeenAt',
  'birthdate',
  'disabledUntil',
];

/** Reads one file's dates. A column's order of day and month is settled by all of its rows. */
export class DateReader {
  private readonly evidence = new Map<string, Evidence>();
  private readonly zone?: Intl.DateTimeFormat;
  /** Whether a time that names no zone was read as UTC. */
  hasAssumedUtc = false;

  constructor(private readonly options: ImportOptions) {
    const { timeZone } = options;
    if (timeZone)
      this.zone = new Intl.DateTimeFormat('en', {
        timeZone,
        timeZoneName: 'longOffset',
      });
  }

  observe({ line, document }: Row, columns: Columns): void {
    for (const [column, value] of Object.entries(document)) {
      if (typeof value !== 'string' || !DATED.includes(columns.useOf(column)))
        continue;
      const order = orderShownBy(value.trim());
      if (!order || this.evidence.size > 100) continue;
      const evidence = this.evidence.get(column) ?? {};
      evidence[order] ??= `${quoted(value.trim())} on line ${line}`;
      this.evidence.set(column, evidence);
    }
  }

  /**
   * Refuses the file if a column's order of day and month is still ambiguous.
   * Call it once every row has been observed.
   */
  checkSettled(): void {
    if (this.options.dateOrder) return;
    for (const [column, { dmy, mdy, either }] of this.evidence) {
      if (!either || Boolean(dmy) !== Boolean(mdy)) continue;
      const why =
        dmy && mdy
          ? `the column has both ${dmy} and ${mdy}`
          : 'no date in the column settles it';
      throw unreadable(
        `In the column ${quoted(column)}, ${either} may have the day or the month first, and ${why}. Say which with ${option('dateOrder', 'dmy or mdy')}.`,
      );
    }
  }

  timeIn(column: string, written: JsonValue): number {
    const value = unboxed(written);
    const time = sinceEpoch(value) ?? this.moment(column, value);
    // From 1970, which ids and stored times start at, to the last year of four digits.
    if (time >= 0 && time < 2.5e14) return time;
    throw notADate(column, value);
  }

  /** For a time that only stands for "yes", and so need not be exact. Null if it could be either of two. */
  looseTimeIn({ column, value }: Cell): number | null {
    return !this.options.dateOrder && orderShownBy(textIn(value)) === 'either'
      ? null
      : this.timeIn(column, value);
  }

  dateIn(column: string, written: JsonValue): string {
    const value = unboxed(written);
    const thisYear = new Date().getUTCFullYear() % 100;
    return this.read(column, value, (year) => {
      if (year > thisYear) return 1900;
      throw new RowRefusal(
        `${quoted(column)} is ${quoted(value)}, which may be in either century. Write the year with four digits.`,
      );
    }).date;
  }

  private moment(column: string, value: JsonValue): number {
    const { date, clock, offset } = this.read(column, value, (year) =>
      year < 70 ? 2000 : 1900,
    );
    const local = Date.parse(date) + clock;
    if (offset !== null) return local - offset;
    this.hasAssumedUtc ||= !this.zone && clock > 0;
    return local - this.offsetAt(local - this.offsetAt(local));
  }

  private read(
    column: string,
    value: JsonValue,
    centuryOf: (year: number) => number,
  ): WrittenDate {
    const { dmy, mdy } = this.evidence.get(column) ?? {};
    const shown =
      Boolean(dmy) === Boolean(mdy) ? undefined : dmy ? 'dmy' : 'mdy';
    const date = writtenDate(
      textIn(value),
      this.options.dateOrder ?? shown,
      centuryOf,
    );
    if (!date) throw notADate(column, value);
    return date;
  }

  private offsetAt(time: number): number {
    const [, sign, hours, minutes] =
      /GMT([+-])(\d\d):(\d\d)/.exec(this.zone?.format(time) ?? '') ?? [];
    return sign
      ? Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE)
      : 0;
  }
}

/**
 * Reads seconds, milliseconds or microseconds since 1970. For any time since
 * 1973, the number of digits tells which.
 */
function sinceEpoch(value: JsonValue): number | null {
  const [, digits] =
    /^(\d{9,10}|\d{12,13}|\d{15,16})(\.\d+)?$/.exec(textIn(value)) ?? [];
  if (!digits) return null;
  return Math.round(
    Number(value) *
      (digits.length < 12 ? 1000 : digits.length < 15 ? 1 : 0.001),
  );
}

function notADate(column: string, value: JsonValue): RowRefusal {
  // Spreadsheets count days from 1900 or from 1904, and a file does not say which.
  if (/^\d{5}([.,]\d+)?$/.test(textIn(value))) {
    return new RowRefusal(
      `${quoted(column)} is ${quoted(value)}, which looks like a spreadsheet's count of days. Format the column as a date, and save the file again.`,
    );
  }
  return new RowRefusal(
    `${quoted(column)} is ${quoted(value)}, which is no date that can be read. Write it like 1990-04-25 or 2021-04-25T09:30:00Z, or keep it as text with ${option('map', 'COLUMN=attribute')}.`,
  );
}
