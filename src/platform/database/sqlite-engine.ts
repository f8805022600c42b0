import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DataSource,
  type DataSourceOptions,
  type EntityManager,
} from 'typeorm';
import { codeOf } from '../errors/operator-error.js';
import { MINUTE, SECOND } from '../time.js';
import { Checkpoints } from './checkpoints.js';
import type { Engine, Work } from './engine.js';
import { LogFlusher } from './log-flusher.js';
import { SearchProcesses } from './search-processes.js';

/** How long a transaction waits for those of other processes. */
const LOCK_TIMEOUT = 5 * SECOND;
/** At start-up, another process may be in the middle of a long migration. */
const START_UP_LOCK_TIMEOUT = 10 * MINUTE;

const WRITING = [
  // `LogFlusher` does the rest of what FULL would do.
  'synchronous = NORMAL',
  // A fallback for when `Checkpoints` cannot keep up.
  'wal_autocheckpoint = 100000',
  'journal_size_limit = 134217728',
  // A statement of many rows keeps a journal of its own.
  'temp_store = MEMORY',
  'cache_size = -32000',
];

/**
 * TypeORM has one connection for each SQLite data source, and a statement on it
 * joins whichever transaction happens to be open. So transactions take turns on
 * one connection, and everything else runs on a second one that cannot write.
 */
export class SqliteEngine implements Engine {
  readonly name = 'sqlite';
  readonly reader: EntityManager;
  private queue: Promise<unknown> = Promise.resolve();
  /** The uptime at which this process last let go of the write lock. */
  private wroteAt = 0;

  private readonly flusher: LogFlusher;
  private readonly checkpoints: Checkpoints;
  private readonly searches: SearchProcesses;

  private constructor(
    file: string,
    private readonly writing: DataSource,
    private readonly reading: DataSource,
  ) {
    this.reader = reading.manager;
    this.flusher = new LogFlusher(file);
    this.searches = new SearchProcesses(file);
    this.checkpoints = new Checkpoints(file, (work) => this.inTurn(work));
  }

  static async open(file: string, options: DataSourceOptions): Promise<Engine> {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    closeSync(openSync(file, 'a', 0o600));
    const writing = await connect(options);
    const reading = await connect(options);
    await reading.query('PRAGMA query_only = ON');
    // SQLite's own wait for another process would stop this one's reads too.
    await writing.query('PRAGMA busy_timeout = 0');
    for (const pragma of WRITING) await writing.query(`PRAGMA ${pragma}`);
    return new SqliteEngine(file, writing, reading);
  }

  async transact<Result>(
    work: Work<Result>,
    timeout = LOCK_TIMEOUT,
  ): Promise<Result> {
    const result = await this.enqueue(work, timeout);
    await this.flusher.flush();
    return result;
  }

  search(
    sql: string,
    values: unknown[],
    milliseconds: number,
  ): Promise<unknown[] | null> {
    return this.searches.run(sql, values, milliseconds);
  }

  async transactInBulk<Result>(work: Work<Result>): Promise<Result> {
    await this.checkpoints.finished();
    const result = await this.enqueue(work, LOCK_TIMEOUT);
    // If this flush fails, so does every later one, so the error is not lost.
    this.flusher.flush().catch(() => undefined);
    return result;
  }

  flush(): Promise<void> {
    return this.flusher.flush();
  }

  transactAlone<Result>(work: Work<Result>): Promise<Result> {
    return this.transact(work, START_UP_LOCK_TIMEOUT);
  }

  async ping(): Promise<void> {
    this.flusher.checkSound();
    await this.reader.query('SELECT 1');
  }

  async migrate(): Promise<void> {
    // SQLite changes a table by making it anew, which must not cascade. The
    // switch has no effect once a transaction is open.
    await this.writing.query('PRAGMA foreign_keys = OFF');
    await this.transactAlone(() =>
      this.writing.runMigrations({ transaction: 'none' }),
    );
    await this.writing.query('PRAGMA foreign_keys = ON');
  }

  async close(): Promise<void> {
    await this.queue;
    this.searches.close();
    await this.checkpoints.close();
    await this.flusher.close();
    await this.reading.destroy();
    await this.writing.destroy();
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.queue.then(work);
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  /**
   * The timeout counts from when a transaction was queued, so that queued
   * transactions wait for another process together and not one after another.
   */
  private enqueue<Result>(
    work: Work<Result>,
    timeout: number,
  ): Promise<Result> {
    const askedAt = performance.now();
    return this.inTurn(async () => {
      // Without this check, a change would be committed and readable, yet reported
      // as failed.
      this.flusher.checkSound();
      await this.begin(Math.max(askedAt, this.wroteAt) + timeout);
      return this.run(work);
    });
  }

  // IMMEDIATE waits for other processes now, instead of failing halfway.
  private async begin(deadline: number): Promise<void> {
    for (;;) {
      try {
        await this.writing.query('BEGIN IMMEDIATE');
        return;
      } catch (error) {
        if (
          !codeOf(error).startsWith('SQLITE_BUSY') ||
          performance.now() >= deadline
        )
          throw error;
        await sleep(2);
      }
    }
  }

  private async run<Result>(work: Work<Result>): Promise<Result> {
    try {
      const result = await work(this.writing.manager);
      await this.writing.query('COMMIT');
      const [{ log }] = await this.writing.query<[{ log: number }]>(
        'PRAGMA wal_checkpoint(NOOP)',
      );
      this.checkpoints.consider(log);
      return result;
    } catch (error) {
      // After some errors, such as a full disk, SQLite has rolled back already.
      await this.writing.query('ROLLBACK').catch(() => undefined);
      throw error;
    } finally {
      this.wroteAt = performance.now();
    }
  }
}

// Of two processes that switch a new file to WAL at once, one fails without waiting.
async function connect(options: DataSourceOptions): Promise<DataSource> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await new DataSource(options).initialize();
    } catch (error) {
      if (codeOf(error) !== 'SQLITE_BUSY' || attempt === 5) throw error;
      await sleep(50 * attempt);
    }
  }
}
