import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppUnlessStaff } from '../../app/app-reference.js';
import { Email, STAFF_REALM } from '../../identity/identifier.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Database } from '../../platform/database/database.js';
import { MailOutbox } from '../../platform/mail/mail-outbox.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { Accounts } from '../caller/accounts.js';
import { MailTemplates, type MailOptions } from '../mail/mail-templates.js';
import { MailedTokens, type MailboxProof } from '../mail/mailed-tokens.js';

export class ResetRequest {
  @Email({ prompt: 'E-mail address' })
  email!: string;

  @AppUnlessStaff()
  app?: string;
}

/** Mails a link with which to replace a forgotten password. `ResetPassword` spends it. */
@Injectable()
export class RequestPasswordReset {
  constructor(
    private readonly accounts: Accounts,
    private readonly apps: AppFinder,
    private readonly identities: IdentityRepository,
    private readonly tokens: MailedTokens,
    private readonly mailTemplates: MailTemplates,
    private readonly outbox: MailOutbox,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /**
   * Neither the answer nor its timing reveals who has an account: every address
   * gets the same answer, and costs one commit.
   */
  async request(
    caller: Caller,
    { email, app }: ResetRequest,
    mailOptions: MailOptions = {},
  ): Promise<void> {
    this.outbox.checkOpen();
    this.rateLimiter.consume(caller.client);
    const appContext = app ? await this.apps.named(app) : null;
    this.rateLimiter.consumeOutsidePool(caller.client, appContext?.app.poolId);
    const appOrRoot = appContext?.target ?? {
      path: await this.tree.rootPath(),
    };
    await this.database.transaction(async () => {
      const identity = await this.identities.find(
        appContext?.app.poolId ?? STAFF_REALM,
        { type: 'email', value: email },
      );
      const subject = identity && (await this.accounts.lock(identity.userId));
      const token =
        subject &&
        isRecoverable({ ...subject, identity }) &&
        (await this.tokens.issue('reset', identity, subject.target.path, {
          appId: appContext?.app.id,
        }));
      if (token)
        await this.mailTemplates.passwordReset(
          identity,
          appContext?.app.name ?? 'Hallpass',
          token,
          mailOptions,
        );
      const target = subject
        ? { ...subject.target, appId: appContext?.app.id }
        : appOrRoot;
      await this.audit.record(caller, 'password-reset-requested', target, {
        mailed: Boolean(token),
      });
    });
  }
}

/**
 * Only the primary address can reset a password, because a stolen session can
 * add another address but cannot make it primary.
 */
export function isRecoverable({ user, identity }: MailboxProof): boolean {
  return (
    identity.isPrimary && user.kind === 'person' && user.status !== 'inactive'
  );
}
