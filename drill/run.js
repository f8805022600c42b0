// Starts its own servers and databases, injects faults into them, and checks how they cope.
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanUpOnSignals, withCleanup } from '../bench/support/cleanup.js';
import { crashDrills } from './crash.js';
import { diskDrills } from './disk.js';
import { contendForMariadb } from './mariadb-contention.js';
import { outageDrills } from './outage.js';
import { contendForSqlite } from './sqlite-contention.js';
import { readOptions } from './support/options.js';
import { randomFrom } from './support/random.js';
import { twoNodeDrills } from './two-nodes.js';

const drills = {
  ...crashDrills,
  ...twoNodeDrills,
  ...outageDrills,
  'contention-sqlite': contendForSqlite,
  'contention-mariadb': contendForMariadb,
  ...diskDrills,
};

async function failAfterTimeout(short) {
  await sleep((short ? 10 : 60) * 60_000, null, { ref: false });
  throw new Error('It did not end.');
}

/** Each drill has its own random sequence, so that `--only` repeats what it did in a full run. */
async function passes(name, { seed, short }) {
  const started = Date.now();
  const random = randomFrom(`${seed} ${name}`);
  try {
    const seen = await withCleanup(() =>
      Promise.race([drills[name]({ random, short }), failAfterTimeout(short)]),
    );
    const seconds = Math.round((Date.now() - started) / 1000);
    console.log(`ok      ${name} (${seconds} s): ${seen}`);
    return true;
  } catch (error) {
    console.log(`FAILED  ${name}`);
    console.error(error);
    return false;
  }
}

const options = readOptions(Object.keys(drills));
cleanUpOnSignals();
console.log(`Seed ${options.seed}`);
const failed = [];
for (const name of options.only) {
  if (!(await passes(name, options))) failed.push(name);
}
if (failed.length > 0) {
  const size = options.short ? ' --short' : '';
  console.log(
    `To repeat: npm run drill --${size} --seed ${options.seed} --only ${failed}`,
  );
  process.exitCode = 1;
}
// A drill that failed may still be waiting for something.
process.exit();
