import { readdirSync, readFileSync } from 'node:fs';
import { defer } from './cleanup.js';
import { run, start } from './processes.js';

const RESTORE_PASSES = 5;

/** The first two cores that this process may use. */
export function chooseCores() {
  const [server, load] = affinityOf('self')
    .split(',')
    .flatMap((range) => {
      const [first, last = first] = range.split('-').map(Number);
      return Array.from({ length: last - first + 1 }, (_, step) =>
        String(first + step),
      );
    });
  if (!load) throw new Error('The benchmark needs two cores.');
  return { server, load };
}

/** Pins the database's threads to `core` until cleanup. Returns a phrase that says whether it could. */
export async function pinDatabase(pidFile, core) {
  try {
    const pid = readFileSync(pidFile, 'utf8').trim();
    if (!/^(mariadbd|mysqld)$/m.test(readFileSync(`/proc/${pid}/comm`, 'utf8')))
      throw new Error(`process ${pid} is not the database`);
    const before = affinitiesOf(pid);
    defer(() => restore(pid, before));
    await run(['taskset', '-apc', core, pid]);
    return `pinned to core ${core}`;
  } catch (error) {
    return `**not pinned** (${error.message.trim().split('\n').at(-1)})`;
  }
}

/**
 * Restores the threads' affinities in several passes, since threads come and go, and a second
 * Ctrl-C can end a `taskset`.
 */
async function restore(pid, before) {
  // A thread that began meanwhile inherited the pin, and gets what the main one had.
  const wanted = (thread) => before.get(thread) ?? before.get(pid);
  const stillPinned = () =>
    [...affinitiesOf(pid)].filter(
      ([thread, cores]) => cores !== wanted(thread),
    );
  for (let pass = 0; pass < RESTORE_PASSES; pass++) {
    for (const [thread] of stillPinned()) {
      await start(['taskset', '-pc', wanted(thread), thread]).ended;
    }
  }
  if (stillPinned().length > 0) {
    throw new Error(
      `The database is still pinned. Run: taskset -apc ${before.get(pid)} ${pid}`,
    );
  }
}

function affinitiesOf(pid) {
  const threads = readdirSync(`/proc/${pid}/task`);
  return new Map(
    threads
      .map((thread) => [thread, affinityOf(thread)])
      .filter(([, cores]) => cores),
  );
}

/** Returns a list such as `0-3,8`, or undefined for a thread that has ended. */
function affinityOf(thread) {
  try {
    const status = readFileSync(`/proc/${thread}/status`, 'utf8');
    return /Cpus_allowed_list:\s+(\S+)/.exec(status)[1];
  } catch (error) {
    if (!['ENOENT', 'ESRCH'].includes(error.code)) throw error;
  }
}
