import { Injectable } from '@nestjs/common';
import { createTransport } from 'nodemailer';
import { PublicUrl } from '../config/public-url.js';
import { Settings } from '../config/settings.js';
import type { Sender } from '../outbox/sender.js';
import { DAY, MINUTE, SECOND } from '../time.js';

export interface Message {
  to: string;
  subject: string;
  text: string;
}

const TIMEOUT = 15 * SECOND;
const RETRY_PERIOD = 3 * DAY;

/** Hands the outbox's mail to the mail server. */
@Injectable()
export class MailSender implements Sender<Message> {
  readonly kind = 'mail';
  readonly longestWait = 5 * MINUTE;
  readonly warnings = {
    failed: 'Mail was not sent',
    dropped: 'Mail was dropped, because the mail server refuses it',
  };

  constructor(
    private readonly settings: Settings,
    private readonly publicUrl: PublicUrl,
  ) {}

  /**
   * "No such mailbox" is final. Any other refusal may be due to a setting that will
   * be corrected, so the mail is retried for some days. During an outage it is
   * retried without limit.
   */
  isFinal(error: unknown, age: number): boolean {
    if (!(error instanceof Error && 'response' in error)) return false;
    const answer = String(error.response);
    if ('command' in error && isNoSuchMailbox(error.command, answer))
      return true;
    return answer.startsWith('5') && age > RETRY_PERIOD;
  }

  async send({ to, subject, text }: Message): Promise<void> {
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
