import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { createTransport } from 'nodemailer';
import { LessThanOrEqual, MoreThan, Repository } from 'typeorm';
import { BackgroundJob } from '../background-job.js';
import { Clock } from '../clock/clock.js';
import { PublicUrl } from '../config/public-url.js';
import { Settings } from '../config/settings.js';
import { Sealer } from '../crypto/sealer.js';
import { Database } from '../database/database.js';
import { reasonOf } from '../errors/operator-error.js';
import { Log } from '../log.js';
import { DAY, MINUTE, SECOND } from '../time.js';
import { QueuedMail } from './queued-mail.entity.js';

export interface Message {
  to: string;
  subject: string;
  text: string;
}

/** How long other nodes leave a message to the node that took it. */
const LEASE = 2 * MINUTE;
const LONGEST_WAIT = 5 * MINUTE;
const TIMEOUT = 15 * SECOND;
const RETRY_PERIOD = 3 * DAY;

/** Sends what is in the outbox, and tries again until the mail server takes it. */
@Injectable()
export class MailSender implements OnModuleDestroy {
  private readonly job = new BackgroundJob(
    () => this.deliverNext(),
    (error) => {
      this.log.error('The outbox could not be read', error);
    },
  );

  constructor(
    @InjectRepository(QueuedMail)
    private readonly queue: Repository<QueuedMail>,
    private readonly database: Database,
    private readonly sealer: Sealer,
    private readonly settings: Settings,
    private readonly publicUrl: PublicUrl,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  start(): void {
    if (this.settings.smtpUrl) this.job.start(SECOND);
  }

  wake(): void {
    this.job.wake();
  }

  onModuleDestroy(): Promise<void> {
    return this.job.stop();
  }

  private async deliverNext(): Promise<boolean> {
    const mail = await this.queue.findOne({
      where: [
        { dueAt: LessThanOrEqual(Date.now()) },
        // No wait is this long, so the clock has been set back since.
        { dueAt: MoreThan(Date.now() + 2 * LONGEST_WAIT) },
      ],
      order: { dueAt: 'ASC' },
    });
    if (mail && (await this.take(mail))) await this.deliver(mail);
    return mail !== null;
  }

  private async take({ id, attempts }: QueuedMail): Promise<boolean> {
    const taken = { attempts: attempts + 1, dueAt: Date.now() + LEASE };
    const { affected } = await this.database.transaction(() =>
      this.queue.update({ id, attempts }, taken),
    );
    return affected === 1;
  }

  private async deliver(mail: QueuedMail): Promise<void> {
    const { id, attempts } = mail;
    try {
      const text = this.sealer.open(mail.sealedMessage, id);
      await this.send(JSON.parse(text) as Message);
    } catch (error) {
      const retries = !(await this.isFinal(error, mail));
      this.log.warn(
        retries
          ? 'Mail was not sent'
          : 'Mail was dropped, because the mail server refuses it',
        { id, retries, why: reasonOf(error) },
      );
      if (retries) {
        const dueAt =
          Date.now() + Math.min(SECOND * 2 ** attempts, LONGEST_WAIT);
        await this.database.transaction(() => this.queue.update(id, { dueAt }));
        return;
      }
    }
    await this.database.transaction(() => this.queue.delete(id));
  }

  /**
   * "No such mailbox" is final. Any other refusal may be due to a setting that will
   * be corrected, so the mail is retried for some days. During an outage it is
   * retried without limit.
   */
  private async isFinal(
    error: unknown,
    { createdAt }: QueuedMail,
  ): Promise<boolean> {
    if (!(error instanceof Error && 'response' in error)) return false;
    const answer = String(error.response);
    if ('command' in error && isNoSuchMailbox(error.command, answer))
      return true;
    return (
      answer.startsWith('5') &&
      createdAt < (await this.clock.timeFor(createdAt)) - RETRY_PERIOD
    );
  }

  private async send({ to, subject, text }: Message): Promise<void> {
    const { hostname } = new URL(this.publicUrl.origin);
    await createTransport({
      url: this.settings.smtpUrl?.href,
      connectionTimeout: TIMEOUT,
      greetingTimeout: TIMEOUT,
      socketTimeout: TIMEOUT,
    }).sendMail({
      from: this.settings.mailFrom ?? `Hallpass <hallpass@${hostname}>`,
      // As an object, the address is never parsed as a list of recipients.
      to: { name: '', address: to },
      subject,
      text,
    });
  }
}

/** Some servers use these codes for the sender too, and refuse the sender only once they are given the recipient. */
function isNoSuchMailbox(command: unknown, answer: string): boolean {
  return (
    command === 'RCPT TO' &&
    /^5\d\d[ -]5\.1\.[1-3]\b/.test(answer) &&
    !/\bsender (address|domain|verif)/i.test(answer)
  );
}
