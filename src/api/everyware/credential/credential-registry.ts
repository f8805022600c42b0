import { Injectable } from '@nestjs/common';
import { Accounts } from '../../../flows/caller/accounts.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { AddCredential } from '../../../flows/credentials/add-credential.js';
import {
  type CredentialView,
  ManageCredentials,
} from '../../../flows/credentials/manage-credentials.js';
import { SetPassword } from '../../../flows/credentials/set-password.js';
import { UpdateUser } from '../../../flows/users/update-user.js';
import type { Id } from '../../../platform/crypto/id.js';
import { invalidField, notFound } from '../../../platform/errors/problem.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { checkReadOnly } from '../changes.js';
import { expectedBy } from '../fields.js';
import { isReversed, listOf, type ListResult, type Slice } from '../listing.js';
import { Members } from '../member/members.js';
import {
  CredentialCreator,
  CredentialQuery,
  credentialSortKeys,
  CredentialUpdate,
  NewCredential,
  PasswordReset,
  credentialChangeIn,
} from './credential.inputs.js';
import {
  type CredentialDocument,
  presentCredential,
} from './credential.presenter.js';

/** Hallpass requires a name for each API key, and Everyware has no such field. */
const KEY_NAME = 'Everyware API key';

/** The passwords and API keys of an account's users and devices. */
@Injectable()
export class CredentialRegistry {
  constructor(
    private readonly credentials: ManageCredentials,
    private readonly addCredential: AddCredential,
    private readonly accounts: Accounts,
    private readonly members: Members,
    private readonly setPassword: SetPassword,
    private readonly updateUser: UpdateUser,
    private readonly atomically: Atomically,
  ) {}

  list(
    caller: Caller,
    scopeId: Id,
    query: CredentialQuery,
    slice: Slice = query,
  ): Promise<ListResult<CredentialDocument>> {
    const search = {
      pool: scopeId,
      user: query.userId,
      sort: credentialSortKeys[query.sortParam ?? 'id'],
      reverse: isReversed(query),
    };
    return listOf(
      'credential',
      slice,
      (page) => this.credentials.list(caller, Object.assign(page, search)),
      presentCredential,
    );
  }

  async listOfUser(
    caller: Caller,
    scopeId: Id,
    userId: Id,
    query: CredentialQuery,
  ): Promise<ListResult<CredentialDocument>> {
    await this.members.find(caller, 'user', scopeId, userId);
    return this.list(caller, scopeId, Object.assign(query, { userId }));
  }

  async create(
    caller: Caller,
    scopeId: Id,
    sent: CredentialCreator,
  ): Promise<CredentialDocument> {
    const owner = await this.accounts.find(caller, sent.userId);
    if (owner?.user.poolId !== scopeId) throw notFound('user', 'userId');
    return presentCredential(await this.add(caller, sent.userId, sent));
  }

  async createForUser(
    caller: Caller,
    scopeId: Id,
    userId: Id,
    sent: NewCredential,
  ): Promise<CredentialDocument> {
    await this.members.find(caller, 'user', scopeId, userId);
    return presentCredential(await this.add(caller, userId, sent));
  }

  async read(caller: Caller, scopeId: Id, id: Id): Promise<CredentialDocument> {
    const view = await this.credentials.read(caller, id);
    if (view.owner.poolId !== scopeId) throw notFound('credential');
    return presentCredential(view);
  }

  async update(
    caller: Caller,
    scopeId: Id,
    id: Id,
    sent: CredentialUpdate,
  ): Promise<CredentialDocument> {
    const { userId, credentialType } = await this.read(caller, scopeId, id);
    checkReadOnly('userId', sent.userId, userId);
    checkReadOnly('credentialType', sent.credentialType, credentialType);
    if (sent.credentialKey) {
      throw invalidField(
        'credentialKey',
        'cannot be changed here. Reset the password, or make another key',
      );
    }
    return this.atomically.holding('user', userId, async () => {
      await this.credentials.update(
        caller,
        id,
        credentialChangeIn(sent),
        expectedBy(sent),
      );
      return this.read(caller, scopeId, id);
    });
  }

  async remove(caller: Caller, scopeId: Id, id: Id): Promise<void> {
    await this.read(caller, scopeId, id);
    await this.credentials.remove(caller, id);
  }

  async unlock(caller: Caller, scopeId: Id, id: Id): Promise<void> {
    const { userId, credentialType } = await this.read(caller, scopeId, id);
    // An API key is never locked, and a request to unlock one must not unlock the password.
    if (credentialType === 'PASSWORD')
      await this.updateUser.unlock(caller, userId);
  }

  async resetPassword(
    caller: Caller,
    scopeId: Id,
    userId: Id,
    sent: PasswordReset,
  ): Promise<void> {
    await this.members.find(caller, 'user', scopeId, userId);
    await this.setPassword.set(caller, userId, sent);
  }

  private add(
    caller: Caller,
    userId: Id,
    sent: NewCredential,
  ): Promise<CredentialView> {
    const { credentialType, credentialKey } = sent;
    if (credentialType === 'API_KEY') {
      if (credentialKey)
        throw invalidField(
          'credentialKey',
          'must be left out: the server makes API keys',
        );
      return this.addCredential.addKey(
        caller,
        userId,
        KEY_NAME,
        credentialChangeIn(sent),
      );
    }
    if (!credentialKey) throw invalidField('credentialKey', 'is required');
    return this.addCredential.addPassword(
      caller,
      userId,
      credentialKey,
      credentialChangeIn(sent),
    );
  }
}
