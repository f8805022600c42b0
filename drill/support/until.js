import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a machine that has much else to do. */
const TIMEOUT_MS = 120_000;

/** Polls `ask` until its result is truthy. `what` completes the message "Waited in vain for …". */
export async function until(what, ask) {
  const deadline = Date.now() + TIMEOUT_MS;
  while (Date.now() < deadline) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(10);
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** Waits for a promise, and fails if it takes too long. */
export async function withTimeout(what, pending) {
  let isSettled = false;
  const note = () => (isSettled = true);
  pending.then(note, note);
  await until(what, () => isSettled);
  return pending;
}
