import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { Database } from '../database/database.js';
import { Log } from '../log.js';
import { MessageQueue } from './message-queue.js';
import { OutboxWorker } from './outbox-worker.js';
import type { Sender } from './sender.js';

/**
 * A message is stored with the change that causes it, and sent after the commit. To add
 * a kind of message, write its `Sender`, and pass that to `start()` when the server starts.
 */
@Injectable()
export class Outbox implements OnModuleDestroy {
  private readonly workers = new Map<string, OutboxWorker<unknown>>();

  constructor(
    private readonly queue: MessageQueue,
    private readonly database: Database,
    private readonly log: Log,
  ) {}

  /** Until this is called, the messages of the sender's kind wait. */
  start(sender: Sender<unknown>): void {
    const worker = new OutboxWorker(sender, this.queue, this.log);
    this.workers.set(sender.kind, worker);
    worker.start();
  }

  /** Call it in a transaction. `receiver` has 1 to 24 characters. */
  async post<Message>(
    { kind }: Sender<Message>,
    receiver: string,
    message: Message,
  ): Promise<void> {
    await this.queue.add(kind, receiver, message);
    this.database.afterCommit(() => this.workers.get(kind)?.wake());
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([...this.workers.values()].map((one) => one.stop()));
  }
}
