import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { builtFile } from '../config/built-file.js';

/** Runs work while this process writes nothing else. */
type InTurn = (work: () => Promise<unknown>) => Promise<unknown>;

/** A log of fewer pages is not worth a checkpoint. */
const FEW_PAGES = 4000;

/** Copies SQLite's log into its database on another thread, since that can take a second. */
export class Checkpoints {
  private worker?: Worker;
  private running?: Promise<void>;

  constructor(
    private readonly file: string,
    private readonly inTurn: InTurn,
  ) {}

  /** Call it after each commit, with the size of the log. */
  consider(pages: number): void {
    if (pages <= FEW_PAGES) return;
    this.running ??= this.run()
      .catch(() => {
        // The error can be ignored: the log keeps every commit, and whatever failed
        // here will fail a write too.
        this.worker = undefined;
      })
      .finally(() => {
        this.running = undefined;
      });
  }

  async finished(): Promise<void> {
    await this.running;
  }

  async close(): Promise<void> {
    await this.running;
    if (!this.worker) return;
    this.worker.postMessage('stop');
    await once(this.worker, 'exit');
  }

  private async run(): Promise<void> {
    for (let tries = 0; tries < 100 && !(await this.copy()); tries++)
      await sleep(20);
    // SQLite restarts the log only once all of it is copied, so copy the latest
    // commits while writes wait.
    await this.inTurn(() => this.copy());
  }

  private async copy(): Promise<boolean> {
    this.worker ??= new Worker(
      builtFile('platform/database/checkpoint-worker.js'),
      { workerData: this.file, execArgv: [] },
    );
    this.worker.postMessage('copy');
    const answer: unknown[] = await once(this.worker, 'message');
    return answer[0] === true;
  }
}
