import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, MoreThan, Repository } from 'typeorm';
import { Id } from '../platform/crypto/id.js';
import { SECOND } from '../platform/time.js';
import type { TenantSettings } from '../tenant/tenant-settings.js';
import { LoginFailures } from './login-failures.entity.js';

/** Failures that cost no wait: people do mistype. */
const FREE_FAILURES = 4;

interface Strike {
  /** Set if the attempt came while logins were blocked: the time that ends. */
  blockedUntil: number | null;
  /** Whether this failure is the one that locked the subject. */
  locks: boolean;
}

export interface FailedLogins {
  count: number;
  /** When the count starts again, unless there is another failure first. */
  forgottenAt: number;
}

/** Wrong codes are counted apart, so that a password reset buys no more guesses at them. */
export function secondFactorSubject(userId: Id): string {
  return `${userId} codes`;
}

/** Slows and then locks password guessing. The counts are shared by all nodes. */
@Injectable()
export class LoginThrottle {
  constructor(
    @InjectRepository(LoginFailures)
    private readonly runs: Repository<LoginFailures>,
  ) {}

  /** When the block ends, for each of these subjects that has one. */
  async blocks(subjects: string[]): Promise<Map<string, number>> {
    const runs = await this.runs.findBy({
      subject: In(subjects),
      blockedUntil: MoreThan(Date.now()),
    });
    return new Map(runs.map((run) => [run.subject, run.blockedUntil]));
  }

  /** The failures that still count, for each of these subjects that has any. */
  async failures(subjects: string[]): Promise<Map<string, FailedLogins>> {
    const runs = await this.runs.findBy({
      subject: In(subjects),
      expiresAt: MoreThan(Date.now()),
    });
    return new Map(
      runs.map((run) => [
        run.subject,
        { count: run.failures, forgottenAt: run.expiresAt },
      ]),
    );
  }

  /**
   * Counts a failure. An attempt that ignores a wait counts too, but none
   * lengthens a lock.
   */
  async countFailure(
    subject: string,
    settings: TenantSettings,
  ): Promise<Strike> {
    const run = await this.lock(subject);
    const now = Date.now();
    const wasBlocked = run.blockedUntil > now;
    if (wasBlocked && run.failures >= settings.lockoutThreshold) {
      return { blockedUntil: run.blockedUntil, locks: false };
    }
    const failures = run.expiresAt > now ? run.failures + 1 : 1;
    const blockedUntil = now + waitAfter(failures, settings) * SECOND;
    const expiresAt = now + settings.lockoutSeconds * SECOND;
    await this.runs.update({ subject }, { failures, blockedUntil, expiresAt });
    return {
      blockedUntil: wasBlocked ? blockedUntil : null,
      locks: failures >= settings.lockoutThreshold,
    };
  }

  async clear(subject: string): Promise<void> {
    await this.runs.delete({ subject });
  }

  /** An upsert that changes nothing both makes the row and locks it. */
  private async lock(subject: string): Promise<LoginFailures> {
    await this.runs
      .createQueryBuilder()
      .insert()
      .values({ subject, failures: 0, blockedUntil: 0, expiresAt: 0 })
      .orUpdate(['subject'], ['subject'])
      .updateEntity(false)
      .execute();
    return this.runs.findOneByOrFail({ subject });
  }
}

function waitAfter(failures: number, settings: TenantSettings): number {
  const { lockoutThreshold, lockoutSeconds, loginDelaySeconds } = settings;
  if (failures >= lockoutThreshold) return lockoutSeconds;
  if (failures <= FREE_FAILURES) return 0;
  const doublings = failures - FREE_FAILURES - 1;
  return Math.min(loginDelaySeconds * 2 ** doublings, lockoutSeconds);
}
