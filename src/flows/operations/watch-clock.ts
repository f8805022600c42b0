import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { BackgroundJob } from '../../platform/background-job.js';
import {
  CLOCK_ID,
  ClockRecord,
} from '../../platform/clock/clock-record.entity.js';
import { Clock, type Reading, TOLERANCE } from '../../platform/clock/clock.js';
import { Database } from '../../platform/database/database.js';
import { Log } from '../../platform/log.js';
import { system } from '../../platform/policy/caller.js';
import { HOUR, iso, MINUTE } from '../../platform/time.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { shortenLoginBlocks, redateFutureRows } from './future-times.js';

/** Far less than `TOLERANCE`, so that a restart finds a recent record. */
const CHECK_PERIOD = 10 * MINUTE;

const AHEAD =
  'The clock has jumped ahead, or the server has been off. The sweep deletes nothing meanwhile. Correct the clock or, if it is right, run "hallpass confirm-clock".';
const BACK =
  'The clock has jumped back, or another node\'s is ahead. Correct the clock or, if it is right, run "hallpass confirm-clock".';

/** Keeps the record of the time, and reports and cleans up after a jump of the clock. */
@Injectable()
export class WatchClock implements OnModuleDestroy {
  private readonly job = new BackgroundJob(
    () => this.check().then(() => false),
    (error) => {
      this.log.error('The clock could not be checked', error);
    },
  );

  /** The uptime at the last warning, while the clock is ahead. */
  private warnedAt?: number;

  constructor(
    private readonly clock: Clock,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
    private readonly log: Log,
  ) {}

  start(): void {
    this.job.start(CHECK_PERIOD);
  }

  onModuleDestroy(): Promise<void> {
    return this.job.stop();
  }

  /** Returns the time, or null while nothing may be deleted by it. */
  async check(): Promise<number | null> {
    const seen = await this.clock.read();
    const reading = needsStoring(seen) ? await this.store() : seen;
    this.report(reading);
    return reading.isTrusted ? reading.now : null;
  }

  /** Takes the operator's word that the clock is right, and returns its time. */
  confirm(): Promise<number> {
    return this.database.transaction(async () => {
      const { manager } = this.database;
      const { now, expected, record } = await this.readLocked();
      if (record.highestSeen > now + TOLERANCE)
        await shortenLoginBlocks(manager, now);
      await redateFutureRows(manager, now);
      await manager.update(ClockRecord, CLOCK_ID, {
        trustedAt: now,
        countedTo: now,
        highestTrusted: now,
        highestSeen: now,
        longestGap: 0,
      });
      const root = { path: await this.tree.rootPath() };
      await this.audit.record(system, 'clock-confirmed', root, {
        expected: iso(expected),
      });
      return now;
    });
  }

  /**
   * A clock that has gone back is trusted, since it deletes less. When it is
   * corrected, that is a jump ahead, which protects what it has dated in the past.
   */
  private store(): Promise<Reading> {
    return this.database.transaction(async () => {
      const { manager } = this.database;
      const reading = await this.readLocked();
      const { record, now, expected, isTrusted } = reading;
      const isBack = hasGoneBack(reading);
      if (isBack) await shortenLoginBlocks(manager, now);
      if (isBack && isCorrected(reading)) await redateFutureRows(manager, now);
      const trustedAt = isTrusted ? now : record.trustedAt;
      await manager.update(ClockRecord, CLOCK_ID, {
        trustedAt,
        countedTo: isTrusted ? now : expected,
        highestTrusted: Math.max(record.highestTrusted, trustedAt),
        highestSeen: isBack ? now : Math.max(record.highestSeen, now),
        longestGap: isTrusted ? 0 : reading.longestGap,
      });
      return reading;
    });
  }

  private async readLocked(): Promise<Reading> {
    await this.database.lock(ClockRecord, CLOCK_ID);
    return this.clock.read();
  }

  private report(reading: Reading): void {
    const { record, now, expected, isTrusted } = reading;
    const facts = { clock: iso(now), expected: iso(expected) };
    if (hasGoneBack(reading)) {
      const message = isCorrected(reading)
        ? "The clock has come back from a jump ahead, or another node's is ahead."
        : BACK;
      this.log.warn(message, { ...facts, from: iso(record.highestSeen) });
    }
    if (isTrusted) {
      if (this.warnedAt !== undefined)
        this.log.warn('The clock is trusted again, and the sweep goes on.');
      this.warnedAt = undefined;
    } else if (performance.now() > (this.warnedAt ?? -Infinity) + HOUR) {
      this.warnedAt = performance.now();
      this.log.warn(AHEAD, facts);
    }
  }
}

function needsStoring({ record, now }: Reading): boolean {
  return [record.countedTo, record.highestSeen].some(
    (time) => Math.abs(now - time) >= MINUTE,
  );
}

function hasGoneBack({ record, now }: Reading): boolean {
  return now < record.highestSeen - TOLERANCE;
}

/** Whether a clock that has gone back has only undone a jump that was never trusted. */
function isCorrected({ record, now }: Reading): boolean {
  return now >= record.highestTrusted - TOLERANCE;
}
