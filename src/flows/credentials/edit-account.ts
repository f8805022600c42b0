import { Injectable } from '@nestjs/common';
import { isSameIdentifier } from '../../identity/identifier.js';
import { Identity, primaryOf } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Expected } from '../../platform/database/versioned.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import { type Account, Accounts } from '../caller/accounts.js';
import { CheckPassword } from '../caller/check-password.js';
import {
  ManageIdentities,
  promoteAction,
} from '../identities/manage-identities.js';
import { SetPassword } from './set-password.js';
import { UpdateUser, UserChange } from '../users/update-user.js';

/** What is left out keeps its value. */
export interface AccountEdit {
  change?: UserChange;
  /** Replaces the primary address. Null removes it. */
  email?: string | null;
  phone?: string | null;
  password?: string;
  /** Needed for one's own password and, by a caller who manages nobody, for an address. */
  currentPassword?: string;
}

type AddressType = 'email' | 'phone';

const ACTION = 'user.set-way-in';

/**
 * Changes a profile, addresses and a password in one transaction, for a client
 * that sends them in one document. Each part has the rules that it has alone.
 */
@Injectable()
export class EditAccount {
  constructor(
    private readonly accounts: Accounts,
    private readonly updateUser: UpdateUser,
    private readonly manageIdentities: ManageIdentities,
    private readonly identities: IdentityRepository,
    private readonly setPassword: SetPassword,
    private readonly passwords: PasswordService,
    private readonly checkPassword: CheckPassword,
  ) {}

  /** With a password in it, call this outside any transaction: hashing is slow. */
  async edit(
    caller: Caller,
    id: Id,
    edit: AccountEdit,
    expected?: Expected,
  ): Promise<Account> {
    const { change = {}, password, currentPassword } = edit;
    const account = await this.accounts.read(caller, id, 'user.update');
    const changedTypes = changedAddressTypes(account, edit);
    if (changedTypes.length > 0)
      await this.authorizeAddressChanges(caller, id, edit, changedTypes);
    if (password) await this.setPassword.require(caller, id);
    const stamp = password
      ? await this.checkPassword.confirmReplacement(
          caller,
          account,
          currentPassword,
        )
      : changedTypes.length > 0
        ? await this.checkPassword.confirm(caller, account, currentPassword)
        : null;
    const hash =
      password && (await this.passwords.prepare(account.user.poolId, password));
    return this.accounts.change(caller, 'user.update', id, async () => {
      await this.checkPassword.reconfirm(id, stamp);
      await this.updateUser.update(caller, id, change, expected);
      for (const type of changedTypes)
        await this.replaceAddress(caller, id, type, edit[type]);
      if (hash) {
        const { user, target } = await this.accounts.require(
          caller,
          ACTION,
          id,
        );
        await this.setPassword.replace(caller, user, target, hash);
      }
      return this.accounts.read(caller, id);
    });
  }

  private async authorizeAddressChanges(
    caller: Caller,
    id: Id,
    edit: AccountEdit,
    changedTypes: AddressType[],
  ): Promise<void> {
    const account = await this.manageIdentities.list(caller, id);
    for (const type of changedTypes) {
      const value = edit[type];
      const known = value
        ? identityFor(account.identities, type, value)
        : undefined;
      if (value)
        authorize(caller, promoteAction(account, known), account.target);
    }
  }

  private async replaceAddress(
    caller: Caller,
    id: Id,
    type: AddressType,
    value?: string | null,
  ): Promise<void> {
    const present = await this.identities.of([id]);
    const old = primaryOf(present, type);
    if (value) {
      const next =
        identityFor(present, type, value) ??
        (await this.manageIdentities.add(caller, id, { [type]: value }));
      if (next.id === old?.id) return;
      await this.manageIdentities.promote(caller, id, next.id);
    }
    if (old) await this.manageIdentities.remove(caller, id, old.id, undefined);
  }
}

function changedAddressTypes(
  { identities }: Account,
  edit: AccountEdit,
): AddressType[] {
  return (['email', 'phone'] as const).filter((type) => {
    const value = edit[type];
    const present = primaryOf(identities, type);
    if (value === undefined) return false;
    return value && present
      ? !isSameIdentifier(present, value)
      : Boolean(value ?? present);
  });
}

function identityFor(
  identities: Identity[],
  type: AddressType,
  value: string,
): Identity | undefined {
  return identities.find(
    (one) => one.type === type && isSameIdentifier(one, value),
  );
}
