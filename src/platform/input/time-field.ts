import { type Basics, Text } from './fields.js';

const TIME =
  /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d))?$/;

export function isRealDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  // Date.parse() rolls 30 February over into March.
  return new Date(text).getUTCDate() === Number(text.slice(8));
}

export function checkTime(text: string): string | null {
  // A URL or a form reads a bare + as a space.
  if (TIME.test(text.replace(' ', '+')) && text.includes(' '))
    return 'has a space before its zone. In a URL or a form, write + as %2B';
  const [, date = ''] = TIME.exec(text) ?? [];
  return isRealDate(date) && !Number.isNaN(Date.parse(text))
    ? null
    : 'must be a date or a time with its zone, such as 2031-05-17T09:30:00Z';
}

/** A moment in ISO 8601, for `Date.parse()`. A date alone is its midnight in UTC. */
export function Time(basics: Basics): PropertyDecorator {
  return Text({ ...basics, max: 40, check: checkTime });
}

/**
 * The new value of a `Time` field that can be cleared. If nothing was sent, it is
 * `present`.
 */
export function timeAfter(
  sent: string | null | undefined,
  present: number | null = null,
): number | null {
  if (sent === undefined) return present;
  return sent === null ? null : Date.parse(sent);
}
