import { Injectable } from '@nestjs/common';
import type { Identity } from '../../identity/identity.entity.js';
import type { Id } from '../../platform/crypto/id.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { MailOutbox } from '../../platform/mail/mail-outbox.js';

/** With `hostedBy`, a mail's link leads to that app's hosted pages. */
export interface MailOptions {
  hostedBy?: Id;
}

/**
 * The wording of every mail. It is plain text, and holds nothing that the person
 * who asked for it has typed, so it cannot carry a stranger's message.
 */
@Injectable()
export class MailTemplates {
  constructor(
    private readonly outbox: MailOutbox,
    private readonly publicUrl: PublicUrl,
  ) {}

  activation(
    to: Identity,
    appName: string,
    code: string,
    mailOptions: MailOptions,
  ): Promise<void> {
    return this.post(to, `Activate your ${appName} account`, [
      `To finish signing up for ${appName}, open this link:`,
      this.link(mailOptions, '/activate', { user: to.userId, code }),
      `Or enter this code in the app: ${code}`,
      'If you did not sign up, do not use the link or the code.',
    ]);
  }

  verification(
    to: Identity,
    token: string,
    mailOptions: MailOptions,
  ): Promise<void> {
    return this.post(to, 'Confirm your e-mail address', [
      'To confirm that this address belongs to your account, open this link:',
      this.link(mailOptions, '/verify', { token }),
      'If you did not ask for this, do not use the link.',
    ]);
  }

  passwordReset(
    to: Identity,
    appName: string,
    token: string,
    mailOptions: MailOptions,
  ): Promise<void> {
    return this.post(to, `Reset your ${appName} password`, [
      `To choose a new password for ${appName}, open this link:`,
      this.link(mailOptions, '/password-reset/confirm', { token }),
      'If you did not ask for this, ignore it. Your password stays as it is.',
    ]);
  }

  private link(
    { hostedBy }: MailOptions,
    route: string,
    query: Record<string, string>,
  ): string {
    const search = new URLSearchParams(query).toString();
    const pages = hostedBy ? `/hosted/${hostedBy}` : '';
    return this.publicUrl.absolute(`${pages}${route}?${search}`);
  }

  private post(to: Identity, subject: string, lines: string[]): Promise<void> {
    const text = `${lines.join('\n\n')}\n`;
    return this.outbox.post({ to: to.value, subject, text });
  }
}
