import type { Log } from '../log.js';
import { MINUTE } from '../time.js';

/** Logs at most one error a minute, since a job that runs every second fails as often in an outage. */
export function errorReporter(
  log: Log,
  message: string,
): (error: unknown) => void {
  let quietUntil = 0;
  return (error) => {
    if (performance.now() < quietUntil) return;
    quietUntil = performance.now() + MINUTE;
    log.error(message, error);
  };
}
