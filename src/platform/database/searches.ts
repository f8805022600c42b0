import {
  type ObjectLiteral,
  QueryResult,
  type QueryRunner,
  type SelectQueryBuilder,
} from 'typeorm';
import { Problem } from '../errors/problem.js';
import { busyWith, ConcurrencyLimit } from '../concurrency-limit.js';
import { SECOND } from '../time.js';
import type { Engine } from './engine.js';

/**
 * Most searches are answered from an index within this time, and so never wait
 * behind one that scans.
 */
const QUICK_MILLISECONDS = 250;
const MAX_WAITING = 100;

/** Runs the queries that may have to scan: a few at a time, each with a time limit. */
export class Searches {
  private readonly quick = new ConcurrencyLimit(2, MAX_WAITING, 'searches');
  private readonly slow = new ConcurrencyLimit(1, MAX_WAITING, 'searches');
  private readonly runner: QueryRunner;

  constructor(
    private readonly engine: Engine,
    private readonly milliseconds: number,
  ) {
    // To read rows, a query builder needs only the `query()` method of its runner.
    const query = async (
      sql: string,
      values: unknown[] = [],
    ): Promise<QueryResult> => {
      const records = await this.run(sql, values);
      return Object.assign(new QueryResult(), { records, raw: records });
    };
    const usual = engine.reader.dataSource.createQueryRunner();
    this.runner = Object.create(usual, {
      query: { value: query },
    }) as QueryRunner;
  }

  of<Row extends ObjectLiteral>(
    query: SelectQueryBuilder<Row>,
  ): SelectQueryBuilder<Row> {
    return query.setQueryRunner(this.runner);
  }

  private async run(sql: string, values: unknown[]): Promise<unknown[]> {
    const { milliseconds } = this;
    const lastStart = performance.now() + Math.max(milliseconds, 5 * SECOND);
    const attempt = (
      concurrency: ConcurrencyLimit,
      limit: number,
    ): Promise<unknown[] | null> =>
      concurrency.run(() => {
        if (performance.now() >= lastStart) throw busyWith('searches');
        return this.engine.search(sql, values, limit);
      });
    const rows =
      (await attempt(this.quick, Math.min(milliseconds, QUICK_MILLISECONDS))) ??
      (await attempt(this.slow, milliseconds));
    if (rows) return rows;
    throw new Problem(
      'search-too-slow',
      `The search took longer than ${milliseconds} ms (SEARCH_TIMEOUT_MS). Narrow it, or leave its order out.`,
    );
  }
}
