import { Injectable } from '@nestjs/common';
import { identityAmong } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Problem } from '../../platform/errors/problem.js';
import { MailOutbox } from '../../platform/mail/mail-outbox.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { Accounts } from '../caller/accounts.js';
import { isRecentEnough } from '../caller/recent-login.js';
import { MailTemplates, type MailOptions } from '../mail/mail-templates.js';
import { MailedTokens } from '../mail/mailed-tokens.js';

/** Mails a link with which to verify an e-mail address. `VerifyAddress` spends it. */
@Injectable()
export class RequestVerification {
  constructor(
    private readonly accounts: Accounts,
    private readonly identities: IdentityRepository,
    private readonly tokens: MailedTokens,
    private readonly mailTemplates: MailTemplates,
    private readonly outbox: MailOutbox,
    private readonly rateLimiter: RateLimiter,
    private readonly audit: AuditLog,
  ) {}

  request(
    caller: Caller,
    userId: Id,
    id: Id,
    mailOptions: MailOptions = {},
  ): Promise<void> {
    this.rateLimiter.consume(caller.client);
    return this.accounts.change(
      caller,
      'user.manage-credentials',
      userId,
      async ({ user, target }) => {
        const identity = identityAmong(await this.identities.of([userId]), id);
        this.outbox.checkOpen();
        if (identity.type !== 'email' || identity.verifiedAt) {
          throw new Problem(
            'conflict',
            'A link goes only to an e-mail address that is not yet verified.',
          );
        }
        const token = await this.tokens.issue('verify', identity, target.path, {
          appId:
            (caller.poolId === user.poolId ? caller.appId : null) ?? user.appId,
          isSelfIssued: !isRecentEnough(caller, user),
        });
        if (!token) {
          throw new Problem(
            'rate-limited',
            'Several links have been sent already. Use one, or try again in an hour.',
            { retryAfterSeconds: 3600 },
          );
        }
        await this.mailTemplates.verification(identity, token, mailOptions);
        await this.audit.record(caller, 'verification-requested', target, {
          id,
        });
      },
    );
  }
}
