import { Injectable } from '@nestjs/common';
import { type Account, Accounts } from '../../../flows/caller/accounts.js';
import { EditAccount } from '../../../flows/credentials/edit-account.js';
import {
  type LinkView,
  ReadProviderLinks,
} from '../../../flows/federation/read-provider-links.js';
import { CreateUser, NewUser } from '../../../flows/users/create-user.js';
import { RemoveUser } from '../../../flows/users/remove-user.js';
import { UserChange } from '../../../flows/users/update-user.js';
import { realmOf, STAFF_REALM } from '../../../identity/identifier.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, notFound } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import type { UserSearch } from '../../../user/user-search.js';
import { ChosenApp } from '../app/chosen-app.js';
import { sliceOf } from '../request/paging.js';
import type {
  AppChoice,
  NewUserFields,
  UserChangeFields,
  UserPaging,
} from './user.inputs.js';
import { idIn } from './uuid.js';

const DEFAULT_PAGE_SIZE = 100;

export interface UserView extends Account {
  links: LinkView[];
}

/** The users of apps. Userms calls staff "clients", and never lists them as users. */
@Injectable()
export class Users {
  constructor(
    private readonly accounts: Accounts,
    private readonly createUser: CreateUser,
    private readonly editAccount: EditAccount,
    private readonly removeUser: RemoveUser,
    private readonly providerLinks: ReadProviderLinks,
    private readonly chosenApp: ChosenApp,
  ) {}

  async list(
    caller: Caller,
    paging: UserPaging,
    search: UserSearch,
  ): Promise<UserView[]> {
    const page = await this.accounts.list(caller, {
      ...search,
      ...sliceOf(paging, DEFAULT_PAGE_SIZE),
      app: await this.chosenApp.named(caller, paging.app_id),
      staff: false,
    });
    const linksOf = await this.providerLinks.viewer(caller, page.items);
    return page.items.map((one) => ({ ...one, links: linksOf(one) }));
  }

  async read(caller: Caller, uuid: string): Promise<UserView> {
    const id = await this.idOf(caller, uuid);
    return this.view(caller, await this.accounts.read(caller, id));
  }

  async create(
    caller: Caller,
    { app_id }: AppChoice,
    sent: NewUserFields,
  ): Promise<UserView> {
    const app = await this.chosenApp.required(caller, app_id);
    checkConfirmation(sent);
    const { email, password, uattr } = sent;
    const [nickname] = email.split('@');
    const input = parseInput(NewUser, {
      app,
      email,
      password,
      nickname,
      attributes: uattr ?? {},
    });
    const { id } = await this.createUser.create(caller, input);
    return { ...(await this.accounts.read(caller, id)), links: [] };
  }

  async update(
    caller: Caller,
    uuid: string,
    sent: UserChangeFields,
  ): Promise<UserView> {
    const id = await this.idOf(caller, uuid);
    checkConfirmation(sent);
    if (sent.email === null) await this.checkHasNoEmail(caller, id);
    const account = await this.editAccount.edit(caller, id, {
      change: parseInput(UserChange, {
        attributes: sent.uattr === null ? {} : sent.uattr,
      }),
      email: sent.email ?? undefined,
      password: sent.password ?? undefined,
      currentPassword: sent.current_password,
    });
    return this.view(caller, account);
  }

  async remove(caller: Caller, uuid: string): Promise<void> {
    await this.removeUser.removeWithAnyLogin(
      caller,
      await this.idOf(caller, uuid),
    );
  }

  private async view(caller: Caller, account: Account): Promise<UserView> {
    const linksOf = await this.providerLinks.viewer(caller, [account]);
    return { ...account, links: linksOf(account) };
  }

  /** A missing address is shown as null, so null may be sent back. It cannot remove an address. */
  private async checkHasNoEmail(caller: Caller, id: Id): Promise<void> {
    const { identities } = await this.accounts.read(caller, id, 'user.update');
    if (primaryOf(identities, 'email'))
      throw invalidField('email', "can't be blank");
  }

  private async idOf(caller: Caller, uuid: string): Promise<Id> {
    const id = idIn(uuid);
    const found = id && (await this.accounts.find(caller, id));
    if (!found || realmOf(found.user) === STAFF_REALM) throw notFound('user');
    return found.user.id;
  }
}

function checkConfirmation({
  password,
  password_confirmation,
}: UserChangeFields): void {
  if ((password_confirmation ?? password) === password) return;
  throw invalidField('password_confirmation', "doesn't match Password");
}
