import { constants } from 'node:os';

const pending = [];
let unwinding = Promise.resolve();

/** Has `undo` run when the enclosing `withCleanup` ends, or on a signal. */
export function defer(undo) {
  pending.push(undo);
}

export async function withCleanup(work) {
  const depth = pending.length;
  try {
    return await work();
  } finally {
    await unwind(depth);
  }
}

export function cleanUpOnSignals() {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.on(signal, async () => {
      await unwind(0);
      process.exit(128 + constants.signals[signal]);
    });
  }
}

/** Cleanups run one at a time, so that a signal during one cuts no step short. */
function unwind(depth) {
  unwinding = unwinding.then(async () => {
    while (pending.length > depth) {
      try {
        await pending.pop()();
      } catch (error) {
        console.error(`Could not clean up: ${error.message}`);
        process.exitCode = 1;
      }
    }
  });
  return unwinding;
}
