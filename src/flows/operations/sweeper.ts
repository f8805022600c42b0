import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { ObjectType } from 'typeorm';
import { AppKey } from '../../app/app-key.entity.js';
import { ApiKey } from '../../identity/api-key.entity.js';
import { LoginFailures } from '../../identity/login-failures.entity.js';
import { OneTimeToken } from '../../identity/one-time-token.entity.js';
import { SocialStep } from '../../identity/social-step.entity.js';
import { SpentTicket } from '../../identity/spent-ticket.entity.js';
import { AuditEntry } from '../../platform/audit/audit-entry.entity.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { BackgroundJob } from '../../platform/background-job.js';
import { Settings } from '../../platform/config/settings.js';
import { Database } from '../../platform/database/database.js';
import { OldRows } from '../../platform/database/old-rows.js';
import { Log } from '../../platform/log.js';
import { system } from '../../platform/policy/caller.js';
import { DAY, HOUR, SECOND } from '../../platform/time.js';
import { KnownClient } from '../../session/known-client.entity.js';
import { OAuthRecord } from '../../session/oauth-record.entity.js';
import { RefreshToken } from '../../session/refresh-token.entity.js';
import { Session } from '../../session/session.entity.js';
import { type Staleness, UserRepository } from '../../user/user.repository.js';
import { Accounts } from '../caller/accounts.js';
import { RotateSigningKeys } from './rotate-signing-keys.js';
import { WatchClock } from './watch-clock.js';

const expiring: ObjectType<{ expiresAt: number | null }>[] = [
  RefreshToken,
  Session,
  ApiKey,
  AppKey,
  LoginFailures,
  SocialStep,
  SpentTicket,
  OAuthRecord,
  KnownClient,
];

/**
 * Deletes rows that have expired or gone stale. Expiry does not depend on it,
 * since every look-up checks expiry itself. Any number of nodes may sweep at
 * once. Nothing is deleted after a jump of the clock, until that is trusted.
 */
@Injectable()
export class Sweeper implements OnModuleDestroy {
  private readonly job = new BackgroundJob(
    () => this.sweep(),
    (error) => {
      this.log.error('The sweep failed', error);
    },
  );

  constructor(
    private readonly oldRows: OldRows,
    private readonly users: UserRepository,
    private readonly accounts: Accounts,
    private readonly signingKeys: RotateSigningKeys,
    private readonly clock: WatchClock,
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly audit: AuditLog,
    private readonly log: Log,
  ) {}

  start(): void {
    this.job.start(this.settings.sweepSeconds * SECOND);
  }

  onModuleDestroy(): Promise<void> {
    return this.job.stop();
  }

  private async sweep(): Promise<boolean> {
    const now = await this.clock.check();
    if (now === null) return false;
    const daysAgo = (days: number): number => now - days * DAY;
    const { audit, pending, anonymous } = this.settings.keepDays;
    const more: boolean[] = [];
    for (const entity of expiring) {
      more.push(await this.oldRows.deleteBatch(entity, 'expiresAt', now));
    }
    more.push(
      // Expired one-time tokens stay for another hour, because they count
      // towards a user's limit on mails.
      await this.oldRows.deleteBatch(OneTimeToken, 'expiresAt', now - HOUR),
      audit > 0 &&
        (await this.oldRows.deleteBatch(
          AuditEntry,
          'createdAt',
          daysAgo(audit),
        )),
      pending > 0 &&
        (await this.removeUsers('never-activated', daysAgo(pending))),
      anonymous > 0 && (await this.removeUsers('idle', daysAgo(anonymous))),
    );
    await this.signingKeys.dropUnused(now);
    return more.includes(true);
  }

  private async removeUsers(
    reason: Staleness,
    since: number,
  ): Promise<boolean> {
    const ids = await this.users.stale(reason, since);
    for (const id of ids) {
      // `stale()` reads the clock itself, which may have jumped during this sweep.
      if ((await this.clock.check()) === null) return false;
      await this.database.transaction(async () => {
        const subject = await this.accounts.lock(id);
        const [stillStale] = await this.users.stale(reason, since, id);
        if (!subject || !stillStale) return;
        await this.users.delete(id);
        await this.audit.record(system, 'user-deleted', subject.target, {
          reason,
        });
      });
      // SQLite never yields to the event loop by itself.
      await new Promise(setImmediate);
    }
    return ids.length > 0;
  }
}
