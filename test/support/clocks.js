import { randomUUID } from 'node:crypto';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const preload = new URL('shifted-clock.js', import.meta.url);

/** A clock for the processes that are started with its `env`. It is `ahead` of the real one. */
export function makeClock(storage, ahead = 0) {
  const file = join(storage.dir, `clock-${randomUUID()}`);
  const shift = { clock: 0, uptime: 0 };
  const clock = {
    env: { NODE_OPTIONS: `--import=${preload}`, CLOCK_FILE: file },
    jump(milliseconds) {
      shift.clock += milliseconds;
      writeFileSync(`${file}.new`, JSON.stringify(shift));
      renameSync(`${file}.new`, file);
    },
    /** Lets time pass, as it does for a server that runs. */
    run(milliseconds) {
      shift.uptime += milliseconds;
      clock.jump(milliseconds);
    },
  };
  clock.jump(ahead);
  return clock;
}
