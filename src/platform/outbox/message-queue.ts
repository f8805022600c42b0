import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { LessThanOrEqual, MoreThan, Repository } from 'typeorm';
import { Clock } from '../clock/clock.js';
import { newId } from '../crypto/id.js';
import { Sealer } from '../crypto/sealer.js';
import { Database } from '../database/database.js';
import { insertRows } from '../database/insert-rows.js';
import { MINUTE } from '../time.js';
import { QueuedMessage } from './queued-message.entity.js';

/** How long other nodes leave a message to the node that took it. */
const LEASE = 2 * MINUTE;

/** The outbox's storage. Each read follows the index, so a long queue does not slow it. */
@Injectable()
export class MessageQueue {
  constructor(
    @InjectRepository(QueuedMessage)
    private readonly rows: Repository<QueuedMessage>,
    private readonly database: Database,
    private readonly sealer: Sealer,
    private readonly clock: Clock,
  ) {}

  add(kind: string, receiver: string, message: unknown): Promise<void> {
    const [id, now] = [newId(), Date.now()];
    const sealedMessage = this.sealer.seal(JSON.stringify(message), id);
    return insertRows(this.rows, [
      {
        id,
        kind,
        receiver,
        sealedMessage,
        attempts: 0,
        dueAt: now,
        createdAt: now,
      },
    ]);
  }

  /** The earliest message of the receiver that comes after this one in the alphabet. */
  firstAfter(kind: string, receiver: string): Promise<QueuedMessage | null> {
    return this.rows.findOne({
      where: { kind, receiver: MoreThan(receiver) },
      order: { receiver: 'ASC', dueAt: 'ASC' },
    });
  }

  /** A message whose time has come, or else one whose time is later than `latest`. */
  async nextDue(
    kind: string,
    receiver: string,
    latest: number,
  ): Promise<QueuedMessage | null> {
    for (const dueAt of [LessThanOrEqual(Date.now()), MoreThan(latest)]) {
      const row = await this.rows.findOne({
        where: { kind, receiver, dueAt },
        order: { dueAt: 'ASC' },
      });
      if (row) return row;
    }
    return null;
  }

  /** Of several nodes that try at once, exactly one gets true. */
  async take({ id, attempts }: QueuedMessage): Promise<boolean> {
    const taken = { attempts: attempts + 1, dueAt: Date.now() + LEASE };
    const { affected } = await this.database.transaction(() =>
      this.rows.update({ id, attempts }, taken),
    );
    return affected === 1;
  }

  open({ id, sealedMessage }: QueuedMessage): string {
    return this.sealer.open(sealedMessage, id);
  }

  /** A jump of the clock does not add to it. */
  async ageOf({ createdAt }: QueuedMessage): Promise<number> {
    return (await this.clock.timeFor(createdAt)) - createdAt;
  }

  async postpone({ id }: QueuedMessage, wait: number): Promise<void> {
    const dueAt = Date.now() + wait;
    await this.database.transaction(() => this.rows.update(id, { dueAt }));
  }

  remove({ id }: QueuedMessage, besides?: () => unknown): Promise<void> {
    return this.database.transaction(async () => {
      await this.rows.delete(id);
      await besides?.();
    });
  }
}
