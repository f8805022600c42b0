import type { DayOfActivity } from '../../../flows/audit/read-activity.js';
import type { AuditEntry } from '../../../platform/audit/audit-entry.entity.js';
import {
  ActivitySearch,
  EventSearch,
  LogSearch,
} from '../../../platform/audit/log-search.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Page } from '../../../platform/database/paging.js';
import { iso } from '../../../platform/time.js';
import type { Resource, Table } from '../hypermedia/resource.js';
import { link, listingOf, searchForm } from '../hypermedia/builders.js';
import { paths } from '../paths.js';

const COLUMNS = [
  'time',
  'eventType',
  'ip',
  'userAgent',
  'id',
  'tenant',
  'app',
  'user',
  'actor',
  'grantor',
  'details',
];

export function presentLog(
  page: Page<AuditEntry>,
  search: LogSearch,
): Resource {
  return {
    href: '/log',
    title: 'Log',
    page: listingOf(page, (entry) => presentEntry('/log', entry)),
    table: { rows: rowsOf(page), isDefault: false },
    forms: [searchForm('/log', LogSearch, search)],
  };
}

export function presentActivity(
  days: DayOfActivity[],
  search: ActivitySearch,
): Resource {
  return {
    href: '/activity',
    title: 'Activity',
    data: { days },
    forms: [searchForm('/activity', ActivitySearch, search)],
  };
}

export function presentUserLog(
  userId: Id,
  page: Page<AuditEntry>,
  search: EventSearch,
): Resource {
  const href = paths.user(userId, 'log');
  return {
    href,
    title: 'Log',
    page: listingOf(page, (entry) => presentEntry(href, entry)),
    table: { rows: rowsOf(page), isDefault: true },
    links: [link('up', paths.user(userId), 'User')],
    forms: [searchForm(href, EventSearch, search)],
  };
}

/** An entry links to no user or app, since it may have outlived them. */
export function presentEntry(log: string, entry: AuditEntry): Resource {
  const { id, event, address, userAgent, details } = entry;
  return {
    href: `${log}/${id}`,
    title: event,
    data: {
      id,
      event,
      tenant: entry.tenantId,
      app: entry.appId,
      user: entry.userId,
      actor: entry.actorId,
      grantor: entry.grantorId,
      address,
      userAgent,
      details,
      createdAt: iso(entry.createdAt),
    },
    links: [link('collection', log, 'Log')],
  };
}

function rowsOf({ items }: Page<AuditEntry>): Table['rows'] {
  const rows = items.map((entry) => [
    iso(entry.createdAt),
    entry.event,
    entry.address,
    entry.userAgent,
    entry.id,
    entry.tenantId,
    entry.appId,
    entry.userId,
    entry.actorId,
    entry.grantorId,
    JSON.stringify(entry.details),
  ]);
  return [COLUMNS, ...rows];
}
