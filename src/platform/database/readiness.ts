import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { newId } from '../crypto/id.js';
import { reasonOf } from '../errors/operator-error.js';
import { SECOND } from '../time.js';
import { Database } from './database.js';
import { ProbeRow } from './probe-row.entity.js';
import { isOutage, Outage } from './sql-errors.js';

/** Anyone may ask, so asking must not cause many writes. */
const PAUSE = SECOND;
/** A probe that waits behind other writes does not hold up the answer for longer. */
const ANSWER_WITHIN = SECOND / 2;
/** On a full disk, MySQL's binary log makes commits wait instead of fail. No lock is waited for this long. */
const STALLED_AFTER = 30 * SECOND;

/**
 * 5 MB, since a disk that is too full for a request may still take a small write,
 * and InnoDB enlarges a table by 4 MB. The rows are short, because InnoDB stores
 * long values in room that it refuses to ordinary rows.
 */
const LARGE_WRITE = { batches: 10, rows: 125, filler: 'x'.repeat(4000) };

/** Finds out whether the database answers and takes writes, also while no request comes. */
@Injectable()
export class Readiness {
  private probe?: Promise<void>;
  private probedAt = -Infinity;

  constructor(private readonly database: Database) {}

  async check(): Promise<void> {
    await this.database.ping();
    if (!this.probe && performance.now() - this.probedAt >= PAUSE)
      this.startProbe();
    if (this.probe)
      await Promise.race([this.probe, sleep(ANSWER_WITHIN, 0, { ref: false })]);
    if (this.probe && performance.now() - this.probedAt > STALLED_AFTER)
      throw new Outage('A write to the database does not finish.');
    const failure = this.database.writeFailure;
    if (failure)
      throw new Outage(`The database takes no writes: ${reasonOf(failure)}`);
  }

  private startProbe(): void {
    this.probedAt = performance.now();
    this.probe = (this.database.writeFailure ? this.writeMuch() : this.write())
      .catch((error: unknown) => {
        // `Database` has noted a failure of storage, and other outages pass by themselves.
        if (!isOutage(error)) this.database.writeFailure = error;
      })
      .finally(() => {
        this.probe = undefined;
      });
  }

  private write(): Promise<void> {
    const id = newId();
    return this.database.transaction(async () => {
      await this.database.manager.insert(ProbeRow, { id, filler: '' });
      await this.database.manager.delete(ProbeRow, id);
    });
  }

  private async writeMuch(): Promise<void> {
    const { database } = this;
    await database.transaction(async () => {
      await this.deleteRows();
      const { batches, rows, filler } = LARGE_WRITE;
      for (let batch = 0; batch < batches; batch++) {
        await database.manager.insert(
          ProbeRow,
          Array.from({ length: rows }, () => ({ id: newId(), filler })),
        );
      }
    });
    // After a DELETE, MySQL would keep the room for the next probe, which would then
    // prove less. But it truncates only for an account with the DROP privilege.
    await database
      .transaction(() => database.manager.clear(ProbeRow))
      .catch(() => database.transaction(() => this.deleteRows()));
    database.writeFailure = undefined;
  }

  private async deleteRows(): Promise<void> {
    await this.database.manager.deleteAll(ProbeRow);
  }
}
