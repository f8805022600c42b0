import { WatchClock } from '../flows/operations/watch-clock.js';
import { iso } from '../platform/time.js';
import { withCore } from './with-core.js';

export async function confirmClock(): Promise<void> {
  const now = await withCore((core) => core.get(WatchClock).confirm());
  process.stdout.write(
    `The time ${iso(now)} is confirmed. The next sweep deletes what has expired by then.\n`,
  );
}
