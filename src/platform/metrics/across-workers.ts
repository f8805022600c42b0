import cluster, { type Worker } from 'node:cluster';
import { AggregatorRegistry, type Registry } from 'prom-client';
import { newId } from '../crypto/id.js';
import { busyWith } from '../concurrency-limit.js';
import { SECOND } from '../time.js';

// A scrape reaches one of many workers. That worker asks the supervisor, which asks
// them all. prom-client's own relay fails the whole scrape while any worker is
// starting.

interface Message<Answer> {
  id: string;
  answer?: Answer;
}

/** Call this in the supervisor, to answer workers' requests for the metrics of all workers. */
export function relayMetrics(): void {
  const serving = new Set<Worker>();
  const ofAll = async (): Promise<string> => {
    const figures = await Promise.all(
      [...serving].map((worker) => ask<object[]>(worker, 3 * SECOND)),
    );
    return AggregatorRegistry.aggregate(
      figures.filter((one) => one !== undefined),
    ).metrics();
  };
  cluster.on('fork', (worker) => {
    answerOn(worker, ofAll);
  });
  cluster.on('listening', (worker) => serving.add(worker));
  cluster.on('exit', (worker) => serving.delete(worker));
}

/** Call this in a worker. It returns a function that reads the metrics of all workers. */
export function joinWorkers(
  self: Worker,
  registry: Registry,
): () => Promise<string> {
  // Each worker has its own label, since summed counters would seem to fall
  // whenever a worker is replaced.
  registry.setDefaultLabels({ worker: self.id });
  answerOn(self, () => registry.getMetricsAsJSON());
  return async () => {
    const text = await ask<string>(self, 6 * SECOND);
    if (text === undefined) throw busyWith('requests to collect its metrics');
    return text;
  };
}

/** The callback takes the error of a channel that has closed meanwhile. */
function send(channel: Worker, message: Message<unknown>): void {
  channel.send(message, () => undefined);
}

function answerOn(channel: Worker, read: () => Promise<unknown>): void {
  channel.on('message', ({ id, answer }: Message<unknown>) => {
    if (answer !== undefined) return;
    void read().then((found) => {
      send(channel, { id, answer: found });
    });
  });
}

function ask<Answer>(
  channel: Worker,
  timeout: number,
): Promise<Answer | undefined> {
  const id = newId();
  return new Promise((resolve) => {
    const hear = (message: Message<Answer>): void => {
      if (message.id !== id) return;
      channel.off('message', hear);
      resolve(message.answer);
    };
    channel.on('message', hear);
    setTimeout(hear, timeout, { id }).unref();
    send(channel, { id });
  });
}
