import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Settings } from '../config/settings.js';
import { newId } from '../crypto/id.js';
import { Sealer } from '../crypto/sealer.js';
import { Database } from '../database/database.js';
import { Problem } from '../errors/problem.js';
import { MailSender, type Message } from './mail-sender.js';
import { QueuedMail } from './queued-mail.entity.js';

/** Mail is stored with the change that causes it, and sent after the commit. */
@Injectable()
export class Outbox {
  /** False without `SMTP_URL`. */
  readonly isOpen: boolean;

  constructor(
    @InjectRepository(QueuedMail)
    private readonly queue: Repository<QueuedMail>,
    private readonly database: Database,
    private readonly sealer: Sealer,
    private readonly sender: MailSender,
    settings: Settings,
  ) {
    this.isOpen = settings.smtpUrl !== undefined;
  }

  checkOpen(): void {
    if (this.isOpen) return;
    throw new Problem(
      'no-mail-server',
      'This server sends no mail. Its operator can set SMTP_URL.',
    );
  }

  async post(message: Message): Promise<void> {
    const id = newId();
    await this.queue.insert({
      id,
      sealedMessage: this.sealer.seal(JSON.stringify(message), id),
      attempts: 0,
      dueAt: Date.now(),
      createdAt: Date.now(),
    });
    this.database.afterCommit(() => {
      this.sender.wake();
    });
  }
}
