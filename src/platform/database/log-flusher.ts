import { type FileHandle, open } from 'node:fs/promises';
import { reasonOf } from '../errors/operator-error.js';
import { Outage } from './sql-errors.js';

/**
 * Makes SQLite's commits durable, as `synchronous = FULL` would, but off the main
 * thread, and with one flush for all those that come while the last is under way.
 */
export class LogFlusher {
  private log?: FileHandle;
  private current: Promise<unknown> = Promise.resolve();
  private next?: Promise<void>;
  private failure?: Outage;

  constructor(private readonly file: string) {}

  /** Resolves once all that has been committed so far is on the disk. */
  flush(): Promise<void> {
    return (this.next ??= this.flushAfter(this.current));
  }

  /**
   * Throws if a flush has ever failed. The log then has a hole at which recovery
   * would stop, and no later flush mends that.
   */
  checkSound(): void {
    if (this.failure) throw this.failure;
  }

  async close(): Promise<void> {
    await Promise.allSettled([this.current, this.next]);
    await this.log?.close();
  }

  private async flushAfter(earlier: Promise<unknown>): Promise<void> {
    await earlier;
    this.next = undefined;
    const flushing = this.sync();
    this.current = flushing.catch(() => undefined);
    await flushing;
  }

  private async sync(): Promise<void> {
    // SQLite holds no lock on this file, and keeps it for as long as we are connected.
    this.log ??= await open(`${this.file}-wal`, 'r+');
    this.checkSound();
    try {
      await this.log.datasync();
    } catch (error) {
      this.failure = new Outage(
        `The database could not be flushed (${reasonOf(error)}). Mend the disk, then restart Hallpass.`,
      );
      throw this.failure;
    }
  }
}
