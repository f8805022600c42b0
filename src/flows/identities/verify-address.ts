import { Injectable } from '@nestjs/common';
import { isAddress } from '../../identity/identifier.js';
import { identityAmong, primaryOf } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import { Secret } from '../../platform/input/fields.js';
import { type Caller, nobody } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { UserService } from '../../user/user.service.js';
import { Accounts } from '../caller/accounts.js';
import { isRecentEnough } from '../caller/recent-login.js';
import {
  CheckAccountOwner,
  type OwnerCheck,
} from '../mail/check-account-owner.js';
import {
  MailedLink,
  MailedTokens,
  type MailboxProof,
  type TokenProof,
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
 * vouches for it. If the user has no primary address of that type, it becomes that.
 *
 * Password resets go to the primary address, so a stolen session must not be enough
 * to choose it. A link that an old login asked for therefore makes an address primary
 * only together with the password or a recent login.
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
    const owner = await this.countedCaller(caller, proof);
    return {
      ...proof,
      asked: await this.accountOwner.asked(owner, proof.user.id),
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
    const proof = await this.tokens.peek('verify', token);
    const owner = await this.countedCaller(caller, proof);
    await this.accountOwner.check(owner, proof.user.id, password);
    await this.database.transaction(async () => {
      await this.mark(caller, await this.tokens.spend('verify', token), 'link');
    });
  }

  /** False if the user is still without a primary address. */
  confirm(caller: Caller, token: string): Promise<boolean> {
    return this.database.transaction(async () => {
      const proof = await this.tokens.spend('verify', token);
      await this.mark(caller, proof, 'link', !proof.isSelfIssued);
      return !(await this.lacksPrimary(proof));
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
    proof: MailboxProof,
    by: 'link' | 'manager',
    mayBecomePrimary = true,
  ): Promise<void> {
    const { user, target, identity } = proof;
    const { id, type, verifiedAt } = identity;
    const becomesPrimary = mayBecomePrimary && (await this.lacksPrimary(proof));
    if (verifiedAt && !becomesPrimary) return;
    await this.users.change(caller, user);
    if (!verifiedAt) {
      await this.identities.markVerified(id);
      await this.audit.record(caller, 'identity-verified', target, { id, by });
    }
    if (!becomesPrimary) return;
    await this.identities.makePrimary(identity);
    await this.audit.record(caller, 'identity-made-primary', target, {
      id,
      type,
    });
  }

  /** A login that is too old to choose the primary address counts as none. */
  private async countedCaller(
    caller: Caller,
    proof: TokenProof,
  ): Promise<Caller> {
    const isTooOld =
      proof.isSelfIssued &&
      !isRecentEnough(caller, proof.user) &&
      (await this.lacksPrimary(proof));
    return isTooOld ? nobody(caller.client) : caller;
  }

  private async lacksPrimary({
    user,
    identity,
  }: MailboxProof): Promise<boolean> {
    return !primaryOf(await this.identities.of([user.id]), identity.type);
  }
}
