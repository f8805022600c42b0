import { randomBytes, randomInt } from 'node:crypto';

/** 24 lower-case hex digits. Ids sort by the time they were made. */
export type Id = string;

export const ID_PATTERN = /^[0-9a-f]{24}$/;

let last = 0n;

/** Eight digits of seconds, three of milliseconds and thirteen random ones. */
export function newId(): Id {
  const now = Date.now();
  const time = (BigInt(Math.floor(now / 1000)) << 12n) | BigInt(now % 1000);
  const fresh = (time << 52n) | (randomBytes(8).readBigUInt64BE() >> 12n);
  // Within one millisecond, step upwards so that order is kept.
  last = fresh > last ? fresh : last + BigInt(randomInt(1, 2 ** 32));
  return last.toString(16).padStart(24, '0');
}
