import { Injectable } from '@nestjs/common';
import { Settings } from '../config/settings.js';
import { Problem } from '../errors/problem.js';
import { Outbox } from '../outbox/outbox.js';
import { MailSender, type Message } from './mail-sender.js';

/** Mail is stored with the change that causes it, and sent after the commit. */
@Injectable()
export class MailOutbox {
  /** False without `SMTP_URL`. */
  readonly isOpen: boolean;

  constructor(
    private readonly outbox: Outbox,
    private readonly sender: MailSender,
    settings: Settings,
  ) {
    this.isOpen = settings.smtpUrl !== undefined;
  }

  start(): void {
    if (this.isOpen) this.outbox.start(this.sender);
  }

  checkOpen(): void {
    if (this.isOpen) return;
    throw new Problem(
      'no-mail-server',
      'This server sends no mail. Its operator can set SMTP_URL.',
    );
  }

  post(message: Message): Promise<void> {
    return this.outbox.post(this.sender, 'smtp', message);
  }
}
