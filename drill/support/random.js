import { hash } from 'node:crypto';

/** A source of random numbers that depend only on `seed`. */
export function randomFrom(seed) {
  let drawn = 0;
  const next = () =>
    hash('sha256', `${seed} ${drawn++}`, 'buffer').readUInt32BE() / 2 ** 32;
  return {
    between: (least, most) => least + Math.floor(next() * (most - least + 1)),
    chance: (share) => next() < share,
    /** A separate sequence for concurrent work, whose draws must not disturb this one. */
    fork: () => randomFrom(`${seed} ${next()}`),
  };
}
