import type { Server, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '../platform/time.js';

const STOP_TIMEOUT = 30 * SECOND;

/** Knows which requests are still being worked on, so that a stop can wait for them. */
export class ActiveRequests {
  private count = 0;

  constructor(private readonly http: Server) {
    http.on('request', (_request, response) => {
      this.count++;
      response.on('close', () => {
        if (response.headersSent) this.count--;
        else void this.waitForAnswer(response);
      });
    });
  }

  /** Node itself would wait for connections that are unused, or kept alive after a last answer. */
  async finish(): Promise<void> {
    await until(() => !this.http.listening && this.count === 0);
    this.http.closeAllConnections();
  }

  /** The work goes on after its client has left, and needs the database. */
  private async waitForAnswer(response: ServerResponse): Promise<void> {
    await until(() => response.headersSent);
    this.count--;
  }
}

/** npm passes a terminal's signal on, so it may come twice. */
export function onStop(stop: () => Promise<void>): void {
  let stopping: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, () => {
      stopping ??= stop();
    });
  }
}

async function until(condition: () => boolean): Promise<void> {
  const deadline = performance.now() + STOP_TIMEOUT;
  do await sleep(50);
  while (!condition() && performance.now() < deadline);
}
