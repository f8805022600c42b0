import { AsyncLocalStorage } from 'node:async_hooks';
import type {
  EntityManager,
  ObjectLiteral,
  ObjectType,
  SelectQueryBuilder,
} from 'typeorm';
import type { Id } from '../crypto/id.js';
import { Problem } from '../errors/problem.js';
import { Batcher } from '../batcher.js';
import type { Engine, Work } from './engine.js';
import { Installation, INSTALLATION_ID } from './installation.entity.js';
import { Searches } from './searches.js';
import { cannotWrite } from './sql-errors.js';

interface Transaction {
  manager: EntityManager;
  afterCommit: (() => void)[];
}

/** Transactions. Every repository joins the one that its caller is in. */
export class Database {
  /** Why storage last refused a write. `Readiness` clears it once there is room again. */
  writeFailure: unknown;

  private readonly current = new AsyncLocalStorage<Transaction>();

  private readonly searches: Searches;

  private condition?: Work<void>;

  constructor(
    private readonly engine: Engine,
    searchMilliseconds: number,
  ) {
    this.searches = new Searches(engine, searchMilliseconds);
  }

  get isSqlite(): boolean {
    return this.engine.name === 'sqlite';
  }

  /** A join that reads its left table first, whatever the planner guesses. */
  get thenJoin(): string {
    return this.isSqlite ? 'CROSS JOIN' : 'STRAIGHT_JOIN';
  }

  /** An index hint to put after a table's name, where the planner is known to choose badly. */
  byIndex(name: string): string {
    return this.isSqlite ? `INDEXED BY ${name}` : `FORCE INDEX (${name})`;
  }

  get manager(): EntityManager {
    return this.current.getStore()?.manager ?? this.engine.reader;
  }

  /**
   * Returns a look-up whose simultaneous calls share one `load`. Inside a
   * transaction, each call loads by itself.
   */
  batched<Key, Value>(
    load: (keys: Key[]) => Promise<(key: Key) => Value>,
  ): (key: Key) => Promise<Value> {
    const batcher = new Batcher(load);
    return (key) =>
      this.current.getStore()
        ? load([key]).then((valueOf) => valueOf(key))
        : batcher.ask(key);
  }

  /** For a query that may have to scan. It is bounded in time, and holds no other request up. */
  searching<Row extends ObjectLiteral>(
    query: SelectQueryBuilder<Row>,
  ): SelectQueryBuilder<Row> {
    return this.current.getStore() ? query : this.searches.of(query);
  }

  /**
   * Runs `work` as one transaction, or as part of the one already open. After a
   * deadlock it runs again, so it should touch nothing but the database. Hash
   * passwords first: on SQLite, every other writer waits meanwhile.
   */
  transaction<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.current.getStore()) return work();
    return this.begin(work, (inside) => this.engine.transact(inside));
  }

  /**
   * Runs a transaction that must be stored even if the request is refused, such as
   * one that counts a failed login. If `work` returns a `Problem`, that is thrown
   * after the commit.
   */
  async commitThenRefuse<Result>(
    work: () => Promise<Result | Problem>,
  ): Promise<Result> {
    const outcome = await this.transaction(work);
    if (outcome instanceof Problem) throw outcome;
    return outcome;
  }

  /** A transaction for start-up, when several nodes may try the same at once. */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.begin(work, (inside) => this.engine.transactAlone(inside));
  }

  /**
   * Runs one of a series of large transactions. The next can be prepared while this
   * one is flushed to the disk.
   */
  bulkTransaction<Result>(work: () => Promise<Result>): Promise<Result> {
    return this.begin(work, (inside) => this.engine.transactInBulk(inside));
  }

  /** Makes the bulk transactions durable. Call it before their work is acknowledged. */
  endBulk(): Promise<void> {
    return this.engine.flush();
  }

  /** From now on, a transaction commits only if `condition`, as its last step, does not throw. */
  commitOnlyIf(condition: Work<void>): void {
    this.condition = condition;
  }

  afterCommit(task: () => void): void {
    this.open().afterCommit.push(task);
  }

  /** Makes other transactions that lock or change this row wait for ours. */
  async lock(entity: ObjectType<ObjectLiteral>, id: Id): Promise<void> {
    const { manager } = this.open();
    // SQLite's transactions already run one at a time.
    if (this.isSqlite) return;
    const { tableName } = manager.getRepository(entity).metadata;
    await manager.query(
      `SELECT id FROM \`${tableName}\` WHERE id = ? FOR UPDATE`,
      [id],
    );
  }

  /** A lock for rules that span many rows. */
  lockInstallation(): Promise<void> {
    return this.lock(Installation, INSTALLATION_ID);
  }

  /** Fails unless the database answers, and this process may commit. */
  async ping(): Promise<void> {
    await this.engine.ping();
    await this.condition?.(this.engine.reader);
  }

  async close(): Promise<void> {
    await this.engine.close();
    // Until it is disabled, Node updates this storage for every promise.
    this.current.disable();
  }

  private open(): Transaction {
    const transaction = this.current.getStore();
    if (!transaction) throw new Error('This needs an open transaction.');
    return transaction;
  }

  private async begin<Result>(
    work: () => Promise<Result>,
    transact: (inside: Work<Result>) => Promise<Result>,
  ): Promise<Result> {
    let afterCommit: (() => void)[] = [];
    const result = await transact(async (manager) => {
      afterCommit = [];
      const outcome = await this.current.run({ manager, afterCommit }, work);
      await this.condition?.(manager);
      return outcome;
    }).catch((error: unknown) => {
      if (cannotWrite(error)) this.writeFailure = error;
      throw error;
    });
    for (const task of afterCommit) task();
    return result;
  }
}
