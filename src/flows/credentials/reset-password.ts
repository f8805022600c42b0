import { Injectable } from '@nestjs/common';
import { FactorRepository } from '../../identity/factor.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { Database } from '../../platform/database/database.js';
import { Secret } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { KnownClients } from '../../session/known-clients.js';
import {
  MailedLink,
  MailedTokens,
  type MailboxProof,
  staleToken,
} from '../mail/mailed-tokens.js';
import { SetPassword } from './set-password.js';
import { UpdateUser } from '../users/update-user.js';
import { VerifyAddress } from '../identities/verify-address.js';
import { ReclaimAccount } from './reclaim-account.js';
import { isRecoverable } from './request-password-reset.js';

export class Reset extends MailedLink {
  @Secret({ prompt: 'New password' })
  newPassword!: string;
}

/** Sets a new password for whoever has a mailed reset link. The link logs nobody in. */
@Injectable()
export class ResetPassword {
  constructor(
    private readonly passwords: PasswordService,
    private readonly setPassword: SetPassword,
    private readonly addresses: VerifyAddress,
    private readonly updateUser: UpdateUser,
    private readonly tokens: MailedTokens,
    private readonly factors: FactorRepository,
    private readonly reclaimAccount: ReclaimAccount,
    private readonly knownClients: KnownClients,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
  ) {}

  peek(token: string): Promise<MailboxProof> {
    return this.tokens.peek('reset', token);
  }

  async confirm(caller: Caller, { token, newPassword }: Reset): Promise<void> {
    this.rateLimiter.consume(caller.client);
    const { user } = await this.peek(token);
    const hash = await this.passwords.prepare(
      user.poolId,
      newPassword,
      'newPassword',
    );
    await this.database.transaction(async () => {
      const proof = await this.tokens.spend('reset', token);
      if (!isRecoverable(proof)) throw staleToken();
      // Access to the mailbox alone must not take over an account that has a
      // second factor.
      if (!(await this.factors.existFor(user.id))) {
        if (!proof.identity.verifiedAt)
          await this.reclaimAccount.reclaim(caller, proof);
        await this.addresses.mark(caller, proof, 'link');
      }
      if (proof.user.status === 'pending')
        await this.updateUser.activate(caller, proof);
      await this.setPassword.replace(caller, proof.user, proof.target, hash);
      // Otherwise a stranger could lock the account again before its owner has logged in.
      await this.knownClients.addAddress(user.id, caller.client.address);
    });
  }
}
