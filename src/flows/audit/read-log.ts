import { Injectable } from '@nestjs/common';
import type { AuditEntry } from '../../platform/audit/audit-entry.entity.js';
import { AuditRepository } from '../../platform/audit/audit.repository.js';
import type {
  EventSearch,
  LogSearch,
} from '../../platform/audit/log-search.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Page } from '../../platform/database/paging.js';
import { notFound } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize, can } from '../../platform/policy/can.js';
import { EVERYWHERE, scopeOf } from '../../platform/policy/scope.js';
import { Accounts } from '../caller/accounts.js';

@Injectable()
export class ReadLog {
  constructor(
    private readonly accounts: Accounts,
    private readonly entries: AuditRepository,
  ) {}

  list(caller: Caller, search: LogSearch): Promise<Page<AuditEntry>> {
    authorize(caller, 'log.list');
    return this.entries.page(scopeOf(caller, 'read-log'), search);
  }

  async read(caller: Caller, id: Id): Promise<AuditEntry> {
    authorize(caller, 'log.list');
    return found(await this.entries.find(scopeOf(caller, 'read-log'), id));
  }

  async listFor(
    caller: Caller,
    user: Id,
    search: EventSearch,
  ): Promise<Page<AuditEntry>> {
    const redact = await this.redactorFor(caller, user);
    const page = await this.entries.page(EVERYWHERE, { ...search, user });
    return { ...page, items: page.items.map(redact) };
  }

  async readFor(caller: Caller, user: Id, id: Id): Promise<AuditEntry> {
    const redact = await this.redactorFor(caller, user);
    return redact(found(await this.entries.find(EVERYWHERE, id, user)));
  }

  /**
   * A user sees what others did to their account, but not those others' IP
   * address or user agent.
   */
  private async redactorFor(
    caller: Caller,
    userId: Id,
  ): Promise<(entry: AuditEntry) => AuditEntry> {
    const { target } = await this.accounts.require(
      caller,
      'user.read-log',
      userId,
    );
    const seesAll = can(caller, 'log.read', target);
    return (entry) =>
      seesAll || (entry.actorId ?? userId) === userId
        ? entry
        : Object.assign(entry, { address: null, userAgent: null });
  }
}

function found(entry: AuditEntry | null): AuditEntry {
  if (!entry) throw notFound('log entry');
  return entry;
}
