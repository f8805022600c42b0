import type { EntityManager } from 'typeorm';

export type Work<Result> = (manager: EntityManager) => Promise<Result>;

/** What differs between SQLite and MySQL. */
export interface Engine {
  readonly name: 'sqlite' | 'mysql';
  /** Reads committed data, outside any transaction. */
  readonly reader: EntityManager;
  transact<Result>(work: Work<Result>): Promise<Result>;
  /** A transaction for start-up, which only one process runs at a time. */
  transactAlone<Result>(work: Work<Result>): Promise<Result>;
  /** A query's rows, got without holding up other requests. Null if it takes too long. */
  search(
    sql: string,
    values: unknown[],
    milliseconds: number,
  ): Promise<unknown[] | null>;
  /** Like `transact()`, but its commit may not be durable until `flush()`. */
  transactInBulk<Result>(work: Work<Result>): Promise<Result>;
  flush(): Promise<void>;
  /** Fails unless the database answers, and can be trusted with a write. */
  ping(): Promise<void>;
  migrate(): Promise<void>;
  close(): Promise<void>;
}
