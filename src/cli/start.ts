import cluster from 'node:cluster';
import { loadSettings } from '../platform/config/settings.js';
import { superviseWorkers } from '../server/workers.js';

/** A supervisor loads none of the server's code. */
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
