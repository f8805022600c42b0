import cluster, { type Worker } from 'node:cluster';
import { SECOND } from '../platform/time.js';

/** Runs `hallpass serve` in several processes on one port, and replaces one that dies. */
export function superviseWorkers(count: number): void {
  const listening = new Set<Worker>();
  let isStopping = false;
  let hasStarted = false;

  const stop = (): void => {
    isStopping = true;
    for (const worker of Object.values(cluster.workers ?? {}))
      worker?.process.kill('SIGTERM');
  };
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, stop);

  // The first worker starts alone, so that a wrong setting is reported once.
  cluster.on('listening', (worker) => {
    listening.add(worker);
    if (hasStarted || isStopping) return;
    hasStarted = true;
    for (let more = 1; more < count; more++) cluster.fork();
  });
  cluster.on('exit', (worker) => {
    const hadListened = listening.delete(worker);
    if (isStopping) return;
    if (hadListened || listening.size > 0) {
      setTimeout(() => isStopping || cluster.fork(), SECOND);
    } else {
      process.exitCode = 1;
      stop();
    }
  });
  cluster.fork();
}
