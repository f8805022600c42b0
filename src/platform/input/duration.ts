import { Whole } from './fields.js';

const DAY = 86_400;

// The console reads the same units, in console/forms/read-number.ts.
const UNITS: [names: RegExp, seconds: number][] = [
  [/^(s|secs?|seconds?)$/, 1],
  [/^(m|mins?|minutes?)$/, 60],
  [/^(h|hrs?|hours?)$/, 3600],
  [/^(d|days?)$/, DAY],
  [/^(w|weeks?)$/, 7 * DAY],
  [/^(y|years?)$/, 365 * DAY],
];

/** Three decimals are refused, since some people write a thousand as 1.000. */
const PART = /(\d+(?:\.\d\d?)?) *([a-z]+) */gy;

/** A whole number of seconds. A form may also give it as a duration. */
export function Seconds(
  options: Parameters<typeof Whole>[0],
): PropertyDecorator {
  return Whole({ ...options, unit: 'seconds' });
}

/** The seconds in `5m`, `1.5h` or `1h 30m`. Null if the text is no such duration. */
export function secondsIn(text: string): number | null {
  if (!text || text.replace(PART, '')) return null;
  // Hundredths are whole numbers, so their sum has no rounding error.
  let hundredths = 0;
  for (const [, amount, unit = ''] of text.matchAll(PART)) {
    const size = UNITS.find(([names]) => names.test(unit))?.[1];
    if (!size) return null;
    hundredths += Math.round(Number(amount) * 100) * size;
  }
  return hundredths / 100;
}
