import { Injectable } from '@nestjs/common';
import { type Account, Accounts } from '../../../flows/caller/accounts.js';
import { EditAccount } from '../../../flows/credentials/edit-account.js';
import { ReadActivation } from '../../../flows/sign-up/read-activation.js';
import { Registration, SignUp } from '../../../flows/sign-up/sign-up.js';
import { RemoveUser } from '../../../flows/users/remove-user.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import { type Id, ID_PATTERN } from '../../../platform/crypto/id.js';
import { notFound } from '../../../platform/errors/problem.js';
import { isJsonObject } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { can } from '../../../platform/policy/can.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import { UserSearch } from '../../../user/user-search.js';
import { Listed } from '../http/responses.js';
import { changesTo } from '../http/changes.js';
import { clausesIn, filterOn } from '../http/filter.js';
import { ItemQuery, ListQuery, selectionOf } from '../http/queries.js';
import { checkScopes } from '../scopes.js';
import { Logins } from './logins.js';
import { editFrom, profileFrom } from './profile-from.js';
import { UserFields } from './user.inputs.js';
import {
  statusDocument,
  type StatusDocument,
  userDocument,
  type UserDocument,
} from './user.presenter.js';

export type MinimalUserDocument = Pick<UserDocument, 'id' | 'project' | 'app'>;

export interface UpdatedUser extends UserDocument {
  /** Set when an anonymous user has just been given an address and a password. */
  activationCode?: string;
}

@Injectable()
export class Users {
  constructor(
    private readonly accounts: Accounts,
    private readonly editAccount: EditAccount,
    private readonly removeUser: RemoveUser,
    private readonly signUp: SignUp,
    private readonly activation: ReadActivation,
    private readonly logins: Logins,
  ) {}

  async list(caller: Caller, query: ListQuery): Promise<Listed<UserDocument>> {
    const filter = filterOn(
      ['email', 'firstName', 'lastName'],
      clausesIn(query.filter),
    );
    const search = parseInput(UserSearch, {
      ...selectionOf(query),
      staff: false,
      kindNot: 'anonymous',
      tenant: query.project,
      emails: filter.email,
      givenName: filter.firstName,
      familyName: filter.lastName,
    });
    const { items, total } = await this.accounts.list(caller, search);
    return new Listed(
      items.map((account) => userDocument(account, query)),
      total,
      query,
    );
  }

  async read(
    caller: Caller,
    id: Id,
    query: ItemQuery,
  ): Promise<UserDocument | MinimalUserDocument> {
    return (
      minimalDocumentFor(caller, id) ??
      userDocument(await this.find(caller, id, query), query)
    );
  }

  async status(
    caller: Caller,
    id: Id,
    query: ItemQuery,
  ): Promise<StatusDocument> {
    const { user, target } = await this.find(caller, id, query);
    const activation = can(caller, 'user.read-activation', target)
      ? await this.activation.read(caller, id)
      : null;
    return statusDocument(user, activation?.code ?? null);
  }

  /**
   * An application's public key has no rights over users. With that key, `oldPassword`
   * logs the user in, and the update is made as that user.
   */
  update(
    caller: Caller,
    id: Id,
    body: unknown,
    query: ItemQuery,
  ): Promise<UpdatedUser> {
    const { credential } = caller;
    const isPublic =
      credential.kind === 'app-key' && credential.grade === 'public';
    const oldPassword =
      isPublic && isJsonObject(body) ? body.oldPassword : undefined;
    if (!oldPassword || !ID_PATTERN.test(id))
      return this.edit(caller, id, body, query);
    const { oldPassword: password = '' } = parseInput(UserFields, {
      oldPassword,
    });
    return this.logins.inTemporarySession(
      caller,
      { evrythngUser: id, password },
      (user) => this.edit(user, id, body, query),
    );
  }

  async remove(caller: Caller, id: Id, query: ItemQuery): Promise<void> {
    await this.find(caller, id, query);
    await this.removeUser.removeWithAnyLogin(caller, id);
  }

  private async edit(
    caller: Caller,
    id: Id,
    body: unknown,
    query: ItemQuery,
  ): Promise<UpdatedUser> {
    const account = await this.find(caller, id, query);
    const fields = changesTo(userDocument(account), UserFields, body);
    checkScopes(account.user.tenantId, fields.scopes);
    if (
      account.user.kind !== 'anonymous' ||
      !(fields.email ?? fields.password)
    ) {
      return userDocument(
        await this.editAccount.edit(caller, id, editFrom(fields)),
        query,
      );
    }
    const { email = primaryOf(account.identities, 'email')?.value, password } =
      fields;
    const registration = parseInput(Registration, {
      ...profileFrom(fields),
      email,
      password,
    });
    const { activationCode } = await this.signUp.upgrade(
      caller,
      id,
      registration,
    );
    return {
      ...userDocument(await this.accounts.read(caller, id), query),
      activationCode,
    };
  }

  /** Finds an application's user. Staff are operators in this API, and have their own routes. */
  private async find(
    caller: Caller,
    id: Id,
    { project }: ItemQuery,
  ): Promise<Account> {
    const account = await this.accounts.read(caller, id);
    const { poolId, tenantId } = account.user;
    if (poolId === tenantId || (project && project !== tenantId))
      throw notFound('user');
    return account;
  }
}

/**
 * The SDK initialises a user scope by reading that user, which a shared key may not do.
 * Such a key gets only the ids that `GET /access` already shows it.
 */
function minimalDocumentFor(
  caller: Caller,
  id: Id,
): MinimalUserDocument | null {
  const { actorId, userId, appId, path, poolId } = caller;
  const isLenderOrBorrower = actorId !== null && [actorId, userId].includes(id);
  return isLenderOrBorrower &&
    !can(caller, 'user.read', { path, poolId, userId: id })
    ? { id, project: tenantAt(path), app: appId ?? undefined }
    : null;
}
