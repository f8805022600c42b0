// What was stored while the clock was ahead would otherwise last, or block, until
// that time really comes. The audit log is left as it was written.
import type { EntityManager } from 'typeorm';
import { DAY, HOUR } from '../../platform/time.js';
import { KNOWN_FOR } from '../../session/known-clients.js';

/** Rows that move back as a whole, and so keep their length of life. */
const moved = {
  session: ['freshUntil', 'expiresAt', 'endsAt'],
  one_time_token: ['expiresAt'],
  signing_key: ['signsFrom'],
};

/** Times that cannot rightly be more than `ahead` in the future. */
const bounded = [
  { table: 'user', column: 'createdAt' },
  { table: 'user', column: 'lastSeenAt' },
  { table: 'identity', column: 'createdAt' },
  { table: 'queued_mail', column: 'createdAt' },
  { table: 'api_key', column: 'lastUsedAt' },
  { table: 'app_key', column: 'lastUsedAt' },
  { table: 'activation', column: 'expiresAt', ahead: 30 * DAY },
  { table: 'known_client', column: 'expiresAt', ahead: KNOWN_FOR },
  { table: 'social_step', column: 'expiresAt', ahead: HOUR },
  // The other records end with their session.
  {
    table: 'oauth_record',
    column: 'expiresAt',
    ahead: DAY,
    only: 'sessionId IS NULL',
  },
];

/** Call it only if `now` is known to be right: otherwise it would end live sessions. */
export async function redateFutureRows(
  manager: EntityManager,
  now: number,
): Promise<void> {
  for (const [table, columns] of Object.entries(moved)) {
    const changes = columns.map((name) => `${name} = ${name} - createdAt + ?`);
    // `createdAt` comes last, since in MySQL an assignment sees those before it.
    await manager.query(
      `UPDATE \`${table}\` SET ${changes.join(', ')}, createdAt = ? WHERE createdAt > ?`,
      [...columns.map(() => now), now, now],
    );
  }
  // A replaced key keeps the length of its grace period.
  await manager.query(
    'UPDATE app_key SET expiresAt = expiresAt - replacedAt + ?, replacedAt = ? WHERE replacedAt > ?',
    [now, now, now],
  );
  for (const { table, column, ahead = 0, only = 'TRUE' } of bounded) {
    await manager.query(
      `UPDATE \`${table}\` SET ${column} = ? WHERE ${column} > ? AND ${only}`,
      [now + ahead, now + ahead],
    );
  }
}

/**
 * Once the clock has gone back, even one mistyped password would block its account for the
 * whole gap. A block of the usual length is left alone, since one node with a wrong clock
 * looks like a jump back at every check.
 */
export async function shortenLoginBlocks(
  manager: EntityManager,
  now: number,
): Promise<void> {
  const soon = now + HOUR;
  // A lock ends when its count does, and a mere wait ends sooner.
  await manager.query(
    `UPDATE login_failures SET blockedUntil = CASE WHEN blockedUntil < expiresAt THEN ? ELSE ? END,
       expiresAt = ? WHERE blockedUntil > ?`,
    [now, soon, soon, soon],
  );
}
