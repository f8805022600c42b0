import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { DAY, HOUR } from '../time.js';
import { CLOCK_ID, ClockRecord } from './clock-record.entity.js';

/** A smaller difference is taken for a restart or for drift, and not for a jump. */
export const TOLERANCE = HOUR;

export interface Reading {
  record: ClockRecord;
  /** What the system's clock shows. */
  now: number;
  /** What it would show if it had not jumped, and some server had always run. */
  expected: number;
  longestGap: number;
  isTrusted: boolean;
}

/**
 * Says whether the system's clock may be trusted to delete by. A clock that has
 * jumped ahead looks just like a server that has been off. So both are distrusted
 * until servers have run for as long as the longest such gap, and for a day at least.
 * Gaps are not added up, or a server that is off every night would never catch up.
 */
@Injectable()
export class Clock {
  /** The last count. The process's uptime never jumps. */
  private last?: { stored: number; counted: number; uptime: number };

  constructor(private readonly database: Database) {}

  async read(): Promise<Reading> {
    const { manager } = this.database;
    const record = await manager.findOneByOrFail(ClockRecord, { id: CLOCK_ID });
    const now = Date.now();
    const expected = this.countOn(record.countedTo);
    const longestGap = Math.max(record.longestGap, now - record.highestSeen);
    const hasRunFor = expected - record.trustedAt;
    const isTrusted =
      now - expected <= TOLERANCE || hasRunFor >= Math.max(longestGap, DAY);
    return { record, now, expected, longestGap, isTrusted };
  }

  /** The time by which to judge whether something made at `createdAt` may be deleted. */
  async timeFor(createdAt: number): Promise<number> {
    const { now, expected, isTrusted } = await this.read();
    const isFromAfterJump = createdAt > expected + TOLERANCE;
    return isTrusted || isFromAfterJump ? now : expected;
  }

  /**
   * Each process counts for itself and the highest count holds, so time that
   * several nodes run side by side is counted once. A count that any node has set
   * back holds too.
   */
  private countOn(stored: number): number {
    const { last } = this;
    const uptime = Math.floor(performance.now());
    const counted =
      last && stored >= last.stored
        ? Math.max(stored, last.counted + uptime - last.uptime)
        : stored;
    this.last = { stored, counted, uptime };
    return counted;
  }
}
