import type { Property } from '../api/hal.js';
import type { Reading } from './typed.js';

const SPANS = { day: 86_400, hour: 3600, minute: 60, second: 1 };

// The server reads the same units in HTML forms, in platform/input/duration.ts.
const UNITS: [names: RegExp, seconds: number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, SPANS.minute],
  [/^(h|hrs?|hours?)$/, SPANS.hour],
  [/^(d|days?)$/, SPANS.day],
  [/^(w|weeks?)$/, 7 * SPANS.day],
  [/^(y|years?)$/, 365 * SPANS.day],
];

/** Three decimals are refused, since some people write a thousand as 1.000. */
const PART = /(\d+(?:\.\d\d?)?) *([a-z]+) */gy;

export function readWhole(
  text: string,
  { min = 0, max = Number.MAX_SAFE_INTEGER }: Property,
): Reading {
  if (!/^-?\d+$/.test(text))
    return { fault: 'must be a whole number, written in digits only' };
  const value = Number(text);
  return value >= min && value <= max
    ? { value }
    : { fault: `must be from ${min} to ${max}` };
}

/** Reads a number of seconds, or a duration such as `5m`, `1.5h` or `1h 30m`. */
export function readDuration(
  text: string,
  { min = 0, max = Number.MAX_SAFE_INTEGER }: Property,
): Reading {
  const value = /^-?\d+$/.test(text) ? Number(text) : secondsIn(text);
  if (!Number.isInteger(value))
    return {
      fault:
        'must be a whole number of seconds, or a duration such as 5m, 1.5h or 30d',
    };
  return value >= min && value <= max
    ? { value, meaning: spanOf(value) }
    : { fault: `must be from ${spanOf(min)} to ${spanOf(max)}` };
}

/** NaN unless all of the text is amounts with their units. */
function secondsIn(text: string): number {
  if (text.replace(PART, '')) return NaN;
  // Hundredths are whole numbers, so their sum has no rounding error.
  let hundredths = 0;
  for (const [, amount, unit = ''] of text.matchAll(PART)) {
    const size = UNITS.find(([names]) => names.test(unit))?.[1] ?? NaN;
    hundredths += Math.round(Number(amount) * 100) * size;
  }
  return hundredths / 100;
}

/** Seconds in words, such as "1 hour 30 minutes". */
export function spanOf(seconds: number): string {
  let rest = seconds;
  const parts = Object.entries(SPANS).flatMap(([unit, size]) => {
    const count = Math.floor(rest / size);
    rest %= size;
    return count > 0
      ? count.toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' })
      : [];
  });
  return parts.join(' ') || '0 seconds';
}
