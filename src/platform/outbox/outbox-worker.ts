import { BackgroundJob } from '../background-job.js';
import { reasonOf } from '../errors/operator-error.js';
import type { Log } from '../log.js';
import { hasPassed, SECOND } from '../time.js';
import { errorReporter } from './error-reporter.js';
import type { MessageQueue } from './message-queue.js';
import type { QueuedMessage } from './queued-message.entity.js';
import type { Sender } from './sender.js';

const MAX_RECEIVERS_AT_ONCE = 200;

/**
 * Delivers the messages of one kind. Receivers are served side by side, and each gets
 * one message at a time. If there are too many of them, they take turns.
 */
export class OutboxWorker<Message> {
  private readonly job: BackgroundJob;
  private readonly report: (error: unknown) => void;
  private readonly serving = new Map<string, Promise<void>>();
  private lastVisited = '';
  private isStopping = false;

  constructor(
    private readonly sender: Sender<Message>,
    private readonly queue: MessageQueue,
    private readonly log: Log,
  ) {
    this.report = errorReporter(log, 'The outbox could not be read');
    this.job = new BackgroundJob(() => this.visitNextReceiver(), this.report);
  }

  start(): void {
    this.job.start(SECOND);
  }

  wake(): void {
    this.job.wake();
  }

  async stop(): Promise<void> {
    this.isStopping = true;
    await this.job.stop();
    await Promise.all(this.serving.values());
  }

  private get isFull(): boolean {
    return this.serving.size >= MAX_RECEIVERS_AT_ONCE;
  }

  /** No wait or lease lasts beyond this, so a later time means that the clock has been set back. */
  private get latestDue(): number {
    return Date.now() + 2 * this.sender.longestWait;
  }

  private async visitNextReceiver(): Promise<boolean> {
    if (this.isFull) return false;
    const first = await this.queue.firstAfter(
      this.sender.kind,
      this.lastVisited,
    );
    this.lastVisited = first?.receiver ?? '';
    if (!first) return false;
    const { receiver, dueAt } = first;
    const isDue = hasPassed(dueAt) || dueAt > this.latestDue;
    if (isDue && !this.serving.has(receiver))
      this.serving.set(receiver, this.serve(receiver));
    return true;
  }

  private async serve(receiver: string): Promise<void> {
    try {
      while (await this.deliverNext(receiver)) {
        // SQLite never yields to the event loop by itself.
        await new Promise(setImmediate);
        if (this.isFull || this.isStopping) return;
      }
    } catch (error) {
      this.report(error);
    } finally {
      const wasFull = this.isFull;
      this.serving.delete(receiver);
      if (wasFull) this.wake();
    }
  }

  private async deliverNext(receiver: string): Promise<boolean> {
    const { queue, sender } = this;
    const row = await queue.nextDue(sender.kind, receiver, this.latestDue);
    if (row && (await queue.take(row))) await this.deliver(row);
    return row !== null;
  }

  private async deliver(row: QueuedMessage): Promise<void> {
    const message = JSON.parse(this.queue.open(row)) as Message;
    try {
      await this.sender.send(message);
    } catch (error) {
      return this.retryOrDrop(row, message, error);
    }
    await this.queue.remove(row);
  }

  private async retryOrDrop(
    row: QueuedMessage,
    message: Message,
    error: unknown,
  ): Promise<void> {
    const { queue, sender } = this;
    const { id, receiver, attempts } = row;
    const retries = !sender.isFinal(error, await queue.ageOf(row));
    const why = reasonOf(error);
    const warning = sender.warnings[retries ? 'failed' : 'dropped'];
    this.log.warn(warning, { id, receiver, retries, why });
    const wait = Math.min(SECOND * 2 ** attempts, sender.longestWait);
    if (retries) await queue.postpone(row, wait);
    else await queue.remove(row, () => sender.onDropped?.(message, why));
  }
}
