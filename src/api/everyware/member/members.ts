import { Injectable } from '@nestjs/common';
import { type Account, Accounts } from '../../../flows/caller/accounts.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { CreateUser, NewUser } from '../../../flows/users/create-user.js';
import {
  type AccountEdit,
  EditAccount,
} from '../../../flows/credentials/edit-account.js';
import { RemoveUser } from '../../../flows/users/remove-user.js';
import { UserChange } from '../../../flows/users/update-user.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, notFound } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { UserSearch } from '../../../user/user-search.js';
import { User } from '../../../user/user.entity.js';
import { expectedBy, isEnabled } from '../fields.js';
import { listOf, type ListResult, type Slice } from '../listing.js';
import { MemberFields } from './member.inputs.js';

export type MemberType = 'user' | 'device';

/**
 * An account's members are its users and its devices. The core stores both as the
 * tenant's staff. The users of the account's apps are not members.
 */
@Injectable()
export class Members {
  constructor(
    private readonly accounts: Accounts,
    private readonly createUser: CreateUser,
    private readonly editAccount: EditAccount,
    private readonly removeUser: RemoveUser,
    private readonly atomically: Atomically,
  ) {}

  list<Item>(
    caller: Caller,
    type: MemberType,
    search: UserSearch,
    slice: Slice,
    present: (account: Account) => Item,
  ): Promise<ListResult<Item>> {
    const ofType: UserSearch = {
      ...search,
      [type === 'device' ? 'kind' : 'kindNot']: 'device',
    };
    return listOf(
      type,
      slice,
      (page) => this.accounts.list(caller, Object.assign(page, ofType)),
      present,
    );
  }

  async find(
    caller: Caller,
    type: MemberType,
    scopeId: Id,
    id: Id,
  ): Promise<Account> {
    const account = await this.accounts.read(caller, id);
    const { poolId, kind } = account.user;
    if (poolId !== scopeId || (kind === 'device') !== (type === 'device'))
      throw notFound(type);
    return account;
  }

  /** `fields` holds the `NewUser` fields that are specific to users or to devices. */
  async create(
    caller: Caller,
    scopeId: Id,
    sent: MemberFields,
    fields: object,
  ): Promise<Account> {
    const input = parseInput(NewUser, {
      tenant: scopeId,
      ...memberChange(sent),
      ...fields,
    });
    const { id } = await this.createUser.create(caller, input);
    return this.accounts.read(caller, id);
  }

  /** `editOf` gets the current member, whose row stays locked until the edit is stored. */
  update(
    caller: Caller,
    type: MemberType,
    scopeId: Id,
    id: Id,
    sent: MemberFields,
    editOf: (account: Account) => MemberEdit,
  ): Promise<Account> {
    return this.atomically.holding('user', id, async () => {
      const account = await this.find(caller, type, scopeId, id);
      if (id === caller.userId && sent.status === 'DISABLED') {
        throw invalidField('status', 'cannot be DISABLED for yourself');
      }
      const { fields, addresses } = editOf(account);
      const change = parseInput(UserChange, {
        ...memberChange(sent, account.user),
        ...fields,
      });
      return this.editAccount.edit(
        caller,
        id,
        { change, ...addresses },
        expectedBy(sent),
      );
    });
  }

  async remove(
    caller: Caller,
    type: MemberType,
    scopeId: Id,
    id: Id,
  ): Promise<void> {
    await this.find(caller, type, scopeId, id);
    if (id === caller.userId)
      throw invalidField(`${type}Id`, 'cannot be your own');
    await this.removeUser.remove(caller, id);
  }
}

interface MemberEdit {
  /** The `UserChange` fields that are specific to users or to devices. */
  fields: object;
  addresses?: Pick<AccountEdit, 'email' | 'phone'>;
}

function memberChange(
  { displayName, status, tagIds }: MemberFields,
  current?: User,
): object {
  const active = isEnabled(status);
  // A pending user is shown as DISABLED. Sending that status back must leave them pending.
  const isAsShown = current && active === (current.status === 'active');
  return {
    name: displayName === '' ? null : displayName,
    active: isAsShown ? undefined : active,
    tags: tagIds === null ? [] : tagIds,
  };
}
