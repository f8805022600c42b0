import { Injectable } from '@nestjs/common';
import { CredentialChange } from '../../identity/credential.js';
import { CredentialRepository } from '../../identity/credential.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import type { Id } from '../../platform/crypto/id.js';
import { invalidField } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { Accounts } from '../caller/accounts.js';
import { ManageApiKeys } from './manage-api-keys.js';
import { checkRecentLogin } from '../caller/recent-login.js';
import { SetPassword } from './set-password.js';
import {
  type CredentialView,
  ManageCredentials,
  termsAfter,
} from './manage-credentials.js';

const ACTION = 'credential.manage';

/** Lets a manager give a user a password or an API key, which may start disabled or with an expiry. */
@Injectable()
export class AddCredential {
  constructor(
    private readonly accounts: Accounts,
    private readonly credentials: CredentialRepository,
    private readonly manageCredentials: ManageCredentials,
    private readonly passwords: PasswordService,
    private readonly setPassword: SetPassword,
    private readonly apiKeys: ManageApiKeys,
  ) {}

  /** Refuses a user who already has a password. */
  async addPassword(
    caller: Caller,
    userId: Id,
    password: string,
    terms: CredentialChange = {},
  ): Promise<CredentialView> {
    const { user } = await this.setPassword.require(caller, userId);
    checkRecentLogin(caller, user);
    const hash = await this.passwords.prepare(user.poolId, password);
    return this.accounts.change(caller, ACTION, userId, async (owner) => {
      if ((await this.passwords.owners([userId])).has(userId)) {
        throw invalidField('password', 'is already set for this user', 'taken');
      }
      await this.setPassword.replace(caller, owner.user, owner.target, hash);
      const made = await this.manageCredentials.passwordOf(caller, userId);
      await this.credentials.update(
        made.credential,
        termsAfter(made.credential, terms),
      );
      return this.manageCredentials.read(caller, made.credential.id);
    });
  }

  /** `key` is the key itself, which cannot be read again. */
  addKey(
    caller: Caller,
    userId: Id,
    name: string,
    { enabled = true, expiresAt }: CredentialChange = {},
  ): Promise<CredentialView & { key?: string }> {
    return this.accounts.change(caller, ACTION, userId, async () => {
      const { key, text } = await this.apiKeys.create(caller, userId, {
        name,
        expiresAt,
      });
      await this.credentials.update(
        Object.assign(key, { type: 'api-key' as const }),
        { enabled },
      );
      return {
        ...(await this.manageCredentials.read(caller, key.id)),
        key: text,
      };
    });
  }
}
