import cluster from 'node:cluster';
import { loadSettings } from '../platform/config/settings.js';
import { superviseWorkers } from '../server/workers.js';

/**
 * The server's code is imported on demand, so that a process which only
 * supervises workers loads none of it.
 */
export async function start(): Promise<void> {
  const settings = loadSettings();
  if (settings.workers === 1 || cluster.isWorker) {
    await (await import('../server/serve.js')).serve(settings);
    return;
  }
  if (settings.metricsToken)
    (await import('../platform/metrics/across-workers.js')).relayMetrics();
  superviseWorkers(settings.workers);
}
