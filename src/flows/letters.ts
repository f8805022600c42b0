import { Injectable } from '@nestjs/common';
import type { Identity } from '../identity/identity.entity.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { Outbox } from '../platform/mail/outbox.js';

/**
 * The wording of every mail. It is plain text, and holds nothing that the person
 * who asked for it has typed, so it cannot carry a stranger's message.
 */
@Injectable()
export class Letters {
  constructor(
    private readonly outbox: Outbox,
    private readonly publicUrl: PublicUrl,
  ) {}

  activation(to: Identity, appName: string, code: string): Promise<void> {
    return this.post(to, `Activate your ${appName} account`, [
      `To finish signing up for ${appName}, open this link:`,
      this.link('/activate', { user: to.userId, code }),
      `Or enter this code in the app: ${code}`,
      'If you did not sign up, do not use the link or the code.',
    ]);
  }

  verification(to: Identity, token: string): Promise<void> {
    return this.post(to, 'Confirm your e-mail address', [
      'To confirm that this address belongs to your account, open this link:',
      this.link('/verify', { token }),
      'If you did not ask for this, do not use the link.',
    ]);
  }

  passwordReset(to: Identity, appName: string, token: string): Promise<void> {
    return this.post(to, `Reset your ${appName} password`, [
      `To choose a new password for ${appName}, open this link:`,
      this.link('/password-reset/confirm', { token }),
      'If you did not ask for this, ignore it. Your password stays as it is.',
    ]);
  }

  private link(route: string, query: Record<string, string>): string {
    const search = new URLSearchParams(query).toString();
    return this.publicUrl.absolute(`${route}?${search}`);
  }

  private post(to: Identity, subject: string, lines: string[]): Promise<void> {
    const text = `${lines.join('\n\n')}\n`;
    return this.outbox.post({ to: to.value, subject, text });
  }
}
