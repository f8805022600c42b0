import { randomInt } from 'node:crypto';
import { HOUR } from '../time.js';
import { pooledRandomBytes } from './random-pool.js';

/** 24 lower-case hex digits. Ids sort by the time they were made. */
export type Id = string;

export const ID_PATTERN = /^[0-9a-f]{24}$/;

let last = 0n;
let lastDrawnAt = 0;

export function newId(): Id {
  const now = Date.now();
  // A clock that was far ahead must not date the ids made after its correction.
  if (now < lastDrawnAt - HOUR) last = 0n;
  lastDrawnAt = now;
  const fresh = drawAt(now);
  // Within one millisecond, step upwards so that order is kept.
  last = fresh > last ? fresh : stepUp(last);
  return written(last);
}

/** A new id that sorts after `other`, even if the clock was ahead when that was made. */
export function idAfter(other: Id): Id {
  const id = newId();
  return id > other ? id : written(stepUp(BigInt(`0x${other}`)));
}

/** For something that was made at an earlier time. */
export function idAt(time: number): Id {
  return written(drawAt(time));
}

/** Eight digits of seconds, three of milliseconds and thirteen random ones. */
function drawAt(now: number): bigint {
  const time = (BigInt(Math.floor(now / 1000)) << 12n) | BigInt(now % 1000);
  return (time << 52n) | (pooledRandomBytes(8).readBigUInt64BE() >> 12n);
}

function stepUp(id: bigint): bigint {
  return id + BigInt(randomInt(1, 2 ** 32));
}

function written(id: bigint): Id {
  return id.toString(16).padStart(24, '0');
}
