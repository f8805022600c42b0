import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../crypto/id.js';
import { Database } from '../database/database.js';
import { inScope } from '../database/in-scope.js';
import { type Page, pageOf } from '../database/paging.js';
import type { Scope } from '../policy/scope.js';
import { DAY } from '../time.js';
import { AuditEntry } from './audit-entry.entity.js';
import type { AuditEvent } from './audit-event.js';
import type { LogSearch } from './log-search.js';

const tests = {
  event: 'entry.event = :event',
  since: 'entry.createdAt >= :since',
  before: 'entry.createdAt < :before',
  tenant:
    'entry.tenantId IN (SELECT tenantId FROM tenant_ancestor WHERE ancestorId = :tenant)',
  app: '(entry.appId = :app OR entry.actorId = :app)',
  pool: 'entry.poolId = :pool',
  user: '(entry.userId = :user OR entry.grantorId = :user)',
  actor: 'entry.actorId = :actor',
};

/** Reads the audit log. `AuditLog` writes it. */
@Injectable()
export class AuditRepository {
  constructor(
    @InjectRepository(AuditEntry)
    private readonly entries: Repository<AuditEntry>,
    private readonly database: Database,
  ) {}

  find(scope: Scope, id: Id, user?: Id): Promise<AuditEntry | null> {
    return this.matching(scope, { user }).andWhere({ id }).getOne();
  }

  /** Newest first. */
  page(scope: Scope, search: LogSearch): Promise<Page<AuditEntry>> {
    return pageOf(
      this.database.searching(this.matching(scope, search)),
      search,
      { descending: true },
    );
  }

  /** `start` is when that day began, in milliseconds after `since`. */
  countByDay(
    scope: Scope,
    search: LogSearch & { since: string },
    events: AuditEvent[],
  ): Promise<{ start: number; event: AuditEvent; count: number }[]> {
    return this.database
      .searching(this.matching(scope, search))
      .andWhere({ event: In(events) })
      .select(
        `entry.createdAt - :since - (entry.createdAt - :since) % ${DAY}`,
        'start',
      )
      .addSelect('entry.event', 'event')
      .addSelect('COUNT(*)', 'count')
      .groupBy('start')
      .addGroupBy('entry.event')
      .getRawMany();
  }

  private matching(
    scope: Scope,
    { since, before, ...rest }: LogSearch,
  ): SelectQueryBuilder<AuditEntry> {
    const values: Record<string, unknown> = {
      ...rest,
      since: since && Date.parse(since),
      before: before && Date.parse(before),
    };
    const query = this.entries.createQueryBuilder('entry');
    for (const [name, test] of Object.entries(tests)) {
      if (values[name] !== undefined)
        query.andWhere(test, { [name]: values[name] });
    }
    return inScope(query, scope, {
      tenant: 'entry.tenantId',
      pool: 'entry.poolId',
    });
  }
}
