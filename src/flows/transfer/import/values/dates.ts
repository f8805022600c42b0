import { isRealDate } from '../../../../platform/input/time-field.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../../../platform/time.js';
import type { DateOrder } from '../import-options.js';

/** A date as it is written. */
export interface WrittenDate {
  /** YYYY-MM-DD. */
  date: string;
  /** Milliseconds since midnight. */
  clock: number;
  /** Milliseconds ahead of UTC, if it says. */
  offset: number | null;
}

const CLOCK =
  /(?:T|\s|,)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT)?\s*(?:([+-])(\d\d?):?(\d\d)?)?/i;

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d):(\d\d):(\d\d)(?:\.(\d{3})\d*)?(Z)?)?$/;

const YEAR_LAST = /^(\d\d?)[/.\- ]+(\d\d?)[/.\- ]+(\d\d|\d{4})(?!\d)/;

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );

const FILLER =
  /^((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|st|nd|rd|th|of|at)$/;

/** Which order a date such as 25/04/1990 must be in. `either` if it could be read both ways. */
export function orderShownBy(text: string): DateOrder | 'either' | null {
  const [, first = 0, second = 0] = YEAR_LAST.exec(text)?.map(Number) ?? [];
  if (
    first === second ||
    Math.min(first, second) > 12 ||
    Math.max(first, second) > 31
  )
    return null;
  if (first > 12) return 'dmy';
  return second > 12 ? 'mdy' : 'either';
}

/** Null unless it is a real date. `centuryOf` completes a year of two digits. */
export function writtenDate(
  text: string,
  order: DateOrder | undefined,
  centuryOf: (year: number) => number,
): WrittenDate | null {
  if (text.length > 100) return null;
  const [, isoDate, ...isoClock] = ISO.exec(text) ?? [];
  if (isoDate) {
    const [hours, minutes, seconds, fraction, utc] = isoClock;
    return checked(
      isoDate,
      clockOf(hours, minutes, seconds, fraction),
      utc ? 0 : null,
    );
  }
  return spelledDate(text, order, centuryOf);
}

function spelledDate(
  text: string,
  order: DateOrder | undefined,
  centuryOf: (year: number) => number,
): WrittenDate | null {
  const [
    clock = '',
    hours,
    minutes,
    seconds,
    fraction,
    half,
    utc,
    sign,
    ...ahead
  ] = CLOCK.exec(text) ?? [];
  const date = dateIn(
    text.replace(clock, clock && ' ').replace(/\(.*\)$/, ''),
    order,
    centuryOf,
  );
  const hour = half
    ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0)
    : hours;
  const offset = sign ? Number(`${sign}1`) * clockOf(...ahead) : utc ? 0 : null;
  return checked(
    date,
    clockOf(hour?.toString(), minutes, seconds, fraction),
    offset,
  );
}

function checked(
  date: string,
  clock: number,
  offset: number | null,
): WrittenDate | null {
  return isRealDate(date) && clock < DAY && !Number.isNaN(offset)
    ? { date, clock, offset }
    : null;
}

function clockOf(
  hours = '0',
  minutes = '0',
  seconds = '0',
  fraction = '',
): number {
  if (Number(minutes) > 59 || Number(seconds) > 59) return NaN;
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  return (
    Number(hours) * HOUR +
    Number(minutes) * MINUTE +
    Number(seconds) * SECOND +
    milliseconds
  );
}

function dateIn(
  text: string,
  order: DateOrder | undefined,
  centuryOf: (year: number) => number,
): string {
  const spaced = text.trim().replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3');
  const parts = (spaced.toLowerCase().match(/\d+|\p{L}+/gu) ?? []).filter(
    (part) => !FILLER.test(part),
  );
  if (parts.length !== 3) return '';
  const [year = '', month = '', day = ''] = yearFirst(
    parts,
    order ?? orderShownBy(spaced),
  );
  const whole =
    year.length === 2 ? Number(year) + centuryOf(Number(year)) : year;
  return `${whole}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
}

function yearFirst(
  parts: string[],
  order: DateOrder | 'either' | null,
): string[] {
  const named = parts.findIndex((part) => monthNamed(part) > 0);
  const [first = '', second = '', third = ''] = parts.map((part) =>
    String(monthNamed(part) || part),
  );
  if (first.length === 4) return [first, second, third];
  if (named === 0 || (named < 0 && order === 'mdy'))
    return [third, first, second];
  return named === 2 || (named < 0 && order === 'either')
    ? []
    : [third, second, first];
}

function monthNamed(word: string): number {
  return word.length < 3
    ? 0
    : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}
