import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import {
  Between,
  type FindOptionsWhere,
  In,
  LessThanOrEqual,
  MoreThan,
  Repository,
} from 'typeorm';
import { Id } from '../platform/crypto/id.js';
import { SECOND } from '../platform/time.js';
import type { TenantSettings } from '../tenant/tenant-settings.js';
import { LoginFailures } from './login-failures.entity.js';

/** Failures that cost no wait: people do mistype. */
const FREE_FAILURES = 4;

export interface CountedFailure {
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

/**
 * The subject under which a user's wrong second-factor codes are counted. They are
 * counted apart from wrong passwords, so that a password reset gives no further
 * guesses.
 */
export function secondFactorSubject(userId: Id): string {
  return `${userId} codes`;
}

/** The subject under which the wrong passwords of a client that the user knows are counted. */
export function clientSubject(userId: Id, clientName: string): string {
  return `${userId}@${clientName}`;
}

/** Slows and then locks password guessing. The counts are shared by all nodes. */
@Injectable()
export class LoginThrottle {
  constructor(
    @InjectRepository(LoginFailures)
    private readonly counters: Repository<LoginFailures>,
  ) {}

  /** When the block ends, for each of these subjects that has one. */
  async blocks(subjects: string[]): Promise<Map<string, number>> {
    const counters = await this.counters.findBy({
      subject: In(subjects),
      blockedUntil: MoreThan(Date.now()),
    });
    return new Map(
      counters.map((counter) => [counter.subject, counter.blockedUntil]),
    );
  }

  /** The failures that still count, for each of these subjects that has any. */
  async failures(subjects: string[]): Promise<Map<string, FailedLogins>> {
    const counters = await this.counters.findBy({
      subject: In(subjects),
      expiresAt: MoreThan(Date.now()),
    });
    return new Map(
      counters.map((counter) => [
        counter.subject,
        { count: counter.failures, forgottenAt: counter.expiresAt },
      ]),
    );
  }

  /**
   * Counts a failure. An attempt made during a wait counts too, but no attempt
   * lengthens a lock.
   */
  async countFailure(
    subject: string,
    settings: TenantSettings,
  ): Promise<CountedFailure> {
    const counter = await this.lock(subject);
    const now = Date.now();
    const wasBlocked = counter.blockedUntil > now;
    if (wasBlocked && counter.failures >= settings.lockoutThreshold) {
      return { blockedUntil: counter.blockedUntil, locks: false };
    }
    const failures = counter.expiresAt > now ? counter.failures + 1 : 1;
    const blockedUntil = now + waitAfter(failures, settings) * SECOND;
    const expiresAt = now + settings.lockoutSeconds * SECOND;
    await this.counters.update(
      { subject },
      { failures, blockedUntil, expiresAt },
    );
    return {
      blockedUntil: wasBlocked ? blockedUntil : null,
      locks: failures >= settings.lockoutThreshold,
    };
  }

  /** Forgets a subject's failures, with those that its known clients have of their own. */
  async clear(subject: string): Promise<void> {
    await this.counters.delete(countsOf(subject));
  }

  /** Like `clear()`, for a good login. It must not lift the block of whoever is guessing elsewhere. */
  async clearUnlessBlocked(userId: Id): Promise<void> {
    const blockedUntil = LessThanOrEqual(Date.now());
    await this.counters.delete(
      countsOf(userId).map((count) => ({ ...count, blockedUntil })),
    );
  }

  /** An upsert that changes nothing both makes the row and locks it. */
  private async lock(subject: string): Promise<LoginFailures> {
    await this.counters
      .createQueryBuilder()
      .insert()
      .values({ subject, failures: 0, blockedUntil: 0, expiresAt: 0 })
      .orUpdate(['subject'], ['subject'])
      .updateEntity(false)
      .execute();
    return this.counters.findOneByOrFail({ subject });
  }
}

function countsOf(subject: string): FindOptionsWhere<LoginFailures>[] {
  const [first, last] = [
    clientSubject(subject, ''),
    clientSubject(subject, '~'),
  ];
  return [{ subject }, { subject: Between(first, last) }];
}

function waitAfter(failures: number, settings: TenantSettings): number {
  const { lockoutThreshold, lockoutSeconds, loginDelaySeconds } = settings;
  if (failures >= lockoutThreshold) return lockoutSeconds;
  if (failures <= FREE_FAILURES) return 0;
  const doublings = failures - FREE_FAILURES - 1;
  return Math.min(loginDelaySeconds * 2 ** doublings, lockoutSeconds);
}
