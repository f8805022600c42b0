import { Injectable } from '@nestjs/common';
import { isAddress } from '../../identity/identifier.js';
import { identityAmong } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import { Secret } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { UserService } from '../../user/user.service.js';
import { Accounts } from '../caller/accounts.js';
import {
  CheckAccountOwner,
  type OwnerCheck,
} from '../mail/check-account-owner.js';
import {
  MailedLink,
  MailedTokens,
  type MailboxProof,
} from '../mail/mailed-tokens.js';

export class PageVerification extends MailedLink {
  /** The page that the mail's link leads to asks for it, unless the user is logged in. */
  @Secret({ prompt: "The account's password", optional: true })
  password?: string;
}

export interface OpenVerification extends MailboxProof {
  asked: OwnerCheck;
}

/**
 * Marks an address as verified, when a mailed link comes back or a manager
 * vouches for it.
 */
@Injectable()
export class VerifyAddress {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly identities: IdentityRepository,
    private readonly tokens: MailedTokens,
    private readonly accountOwner: CheckAccountOwner,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async peek(caller: Caller, token: string): Promise<OpenVerification> {
    const proof = await this.tokens.peek('verify', token);
    return {
      ...proof,
      asked: await this.accountOwner.asked(caller, proof.user.id),
    };
  }

  /**
   * Also requires proof that the account is the caller's, because anyone who
   * gets the mail can open the link's page.
   */
  async confirmAsOwner(
    caller: Caller,
    { token, password }: PageVerification,
  ): Promise<void> {
    this.rateLimiter.consume(caller.client);
    const { user } = await this.tokens.peek('verify', token);
    await this.accountOwner.check(caller, user.id, password);
    await this.confirm(caller, token);
  }

  confirm(caller: Caller, token: string): Promise<void> {
    return this.database.transaction(async () => {
      await this.mark(caller, await this.tokens.spend('verify', token), 'link');
    });
  }

  vouch(caller: Caller, userId: Id, id: Id): Promise<void> {
    return this.accounts.change(
      caller,
      'user.vouch',
      userId,
      async (subject) => {
        const identity = identityAmong(await this.identities.of([userId]), id);
        if (!isAddress(identity))
          throw new Problem(
            'conflict',
            'Only an e-mail address or a phone number is verified.',
          );
        await this.mark(caller, { ...subject, identity }, 'manager');
      },
    );
  }

  /** Call it in a transaction that has locked the user. */
  async mark(
    caller: Caller,
    { user, target, identity }: MailboxProof,
    by: 'link' | 'manager',
  ): Promise<void> {
    if (identity.verifiedAt) return;
    await this.identities.markVerified(identity.id);
    await this.users.change(caller, user);
    await this.audit.record(caller, 'identity-verified', target, {
      id: identity.id,
      by,
    });
  }
}
