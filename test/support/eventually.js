import { setTimeout as sleep } from 'node:timers/promises';

/** Asks until the answer is truthy, and returns it. */
export async function eventually(ask) {
  for (let tries = 0; tries < 400; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(50);
  }
  throw new Error(`This never came true: ${ask}`);
}
