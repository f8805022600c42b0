import type { Reading } from './typed.js';

const DAY = /^\d{4}-\d\d-\d\d$/;
const TIME =
  /^(\d{4}-\d\d-\d\d)(?:(?:T| +)(\d\d?:\d\d(?::\d\d(?:\.\d{1,3})?)?) *(Z|[+-]\d\d:\d\d)?)?$/;

const days = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'long',
  timeZone: 'UTC',
});

const moments = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'long',
  timeStyle: 'long',
});

export function readDay(text: string): Reading {
  if (!DAY.test(text))
    return { fault: 'must be a date with the year first, such as 1990-05-17' };
  const day = new Date(text);
  // Date rolls 31 April over into May.
  return day.getUTCDate() === Number(text.slice(8))
    ? { value: text, meaning: days.format(day) }
    : { fault: 'is not a day of the calendar. Check the month and the day' };
}

/** A time without a zone is in the browser's, and a date alone is the start of that day. */
export function readTime(text: string): Reading {
  const [, day, written, zone = ''] = TIME.exec(text) ?? [];
  if (!day)
    return { fault: 'must be written like 2031-05-17 or 2031-05-17 14:30' };
  const { fault } = readDay(day);
  if (fault) return { fault };
  const clock = written?.replace(/^\d:/, '0$&') ?? '00:00';
  const time = new Date(`${day}T${clock}${zone}`);
  if (Number.isNaN(time.getTime()) || clock >= '24')
    return { fault: 'must have a time from 00:00 to 23:59' };
  const value = time.toISOString();
  if (!DAY.test(value.slice(0, 10)))
    return { fault: 'must be before the year 10000' };
  // Date moves a time that the clocks skip to the next hour.
  if (written && !zone && !localText(value).includes(` ${clock.slice(0, 5)}`))
    return { fault: 'is a time that the clocks skip on that day' };
  return { value, meaning: moments.format(time) };
}

/** A stored time as it would be typed, in the browser's zone. */
export function localText(iso: string): string {
  const time = new Date(iso);
  if (Number.isNaN(time.getTime())) return iso;
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000)
    .toISOString()
    .replace('T', ' ')
    .replace(/(:00)?\.000Z$|Z$/, '');
}
