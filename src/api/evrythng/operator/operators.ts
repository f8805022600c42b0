import { Injectable } from '@nestjs/common';
import { type Account, Accounts } from '../../../flows/caller/accounts.js';
import { EditAccount } from '../../../flows/credentials/edit-account.js';
import type { Id } from '../../../platform/crypto/id.js';
import { notFound } from '../../../platform/errors/problem.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { changesTo } from '../http/changes.js';
import { editFrom } from '../user/profile-from.js';
import { PersonFields } from '../user/user.inputs.js';
import { type PersonDocument, personDocument } from '../user/user.presenter.js';

@Injectable()
export class Operators {
  constructor(
    private readonly accounts: Accounts,
    private readonly editAccount: EditAccount,
  ) {}

  async read(caller: Caller, id: Id): Promise<PersonDocument> {
    return personDocument(await this.find(caller, id));
  }

  async update(caller: Caller, id: Id, body: unknown): Promise<PersonDocument> {
    const fields = changesTo(await this.read(caller, id), PersonFields, body);
    return personDocument(
      await this.editAccount.edit(caller, id, editFrom(fields)),
    );
  }

  async find(caller: Caller, id: Id): Promise<Account> {
    const account = await this.accounts.read(caller, id);
    if (account.user.poolId !== account.user.tenantId) throw notFound('user');
    return account;
  }
}
