import { randomInt } from 'node:crypto';
import { IsNull } from 'typeorm';
import { AuditEntry } from '../../platform/audit/audit-entry.entity.js';
import type { AuditEvent } from '../../platform/audit/audit-event.js';
import { idAt } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../platform/time.js';
import { User } from '../../user/user.entity.js';

const DAYS = 90;

/** Writes a past into the audit log, and into the users' own times, for the chart to show. */
export async function inventHistory(
  { manager }: Database,
  people: User[],
): Promise<void> {
  const now = Date.now();
  const entries: AuditEntry[] = [];
  for (const user of people) {
    const createdAt = now - randomInt(HOUR, DAYS * DAY);
    let lastSeenAt = createdAt;
    entries.push(entryAt(createdAt, 'user-signed-up', user));
    for (
      let time = createdAt + MINUTE;
      time < now;
      time += randomInt(HOUR, 6 * DAY)
    ) {
      if (randomInt(9) === 0)
        entries.push(
          entryAt(time - 9 * SECOND, 'login-failed', user, {
            reason: 'wrong-credentials',
          }),
        );
      entries.push(
        entryAt(time, 'login-success', user, { method: 'password' }),
      );
      lastSeenAt = time;
    }
    await manager.update(User, user.id, { createdAt, lastSeenAt });
  }
  // The entries from seeding the data would show that every user was created
  // just now.
  await manager.delete(AuditEntry, { actorId: IsNull() });
  while (entries.length > 0)
    await manager.insert(AuditEntry, entries.splice(0, 500));
}

function entryAt(
  createdAt: number,
  event: AuditEvent,
  { id, tenantId, poolId, appId }: User,
  details = {},
): AuditEntry {
  return {
    id: idAt(createdAt),
    event,
    tenantId,
    poolId,
    appId,
    userId: id,
    actorId: event === 'login-success' ? id : null,
    grantorId: null,
    // A range that is reserved for examples.
    address: `203.0.113.${Number.parseInt(id.slice(-2), 16)}`,
    userAgent: null,
    details,
    createdAt,
  };
}
