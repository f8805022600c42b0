import { Injectable } from '@nestjs/common';
import { Accounts } from '../../../flows/caller/accounts.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { EditAccount } from '../../../flows/credentials/edit-account.js';
import { ManageCredentials } from '../../../flows/credentials/manage-credentials.js';
import { SetPassword } from '../../../flows/credentials/set-password.js';
import { UserChange } from '../../../flows/users/update-user.js';
import type { Id } from '../../../platform/crypto/id.js';
import { notFound } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { changesIn, checkReadOnly } from '../changes.js';
import { PasswordChange } from '../credential/credential.inputs.js';
import {
  type CredentialDocument,
  presentCredential,
} from '../credential/credential.presenter.js';
import { expectedBy } from '../fields.js';
import { addressesIn, ProfileUpdate } from './user.inputs.js';
import { presentProfile, type ProfileDocument } from './user.presenter.js';

/** What callers may do about themselves, with no privilege. */
@Injectable()
export class OwnUser {
  constructor(
    private readonly accounts: Accounts,
    private readonly editAccount: EditAccount,
    private readonly setPassword: SetPassword,
    private readonly credentials: ManageCredentials,
    private readonly atomically: Atomically,
  ) {}

  async readProfile(caller: Caller): Promise<ProfileDocument> {
    return presentProfile(await this.accounts.read(caller, ownId(caller)));
  }

  updateProfile(caller: Caller, sent: ProfileUpdate): Promise<ProfileDocument> {
    const id = ownId(caller);
    return this.atomically.holding('user', id, async () => {
      const shown = await this.readProfile(caller);
      checkReadOnly('name', sent.name, shown.name);
      const { displayName } = changesIn(sent, shown, ['displayName']);
      const edit = {
        change: parseInput(UserChange, { name: displayName }),
        ...addressesIn(sent, shown),
      };
      return presentProfile(
        await this.editAccount.edit(caller, id, edit, expectedBy(sent)),
      );
    });
  }

  async changePassword(
    caller: Caller,
    sent: PasswordChange,
  ): Promise<CredentialDocument> {
    const id = ownId(caller);
    await this.setPassword.set(caller, id, sent);
    return presentCredential(await this.credentials.passwordOf(caller, id));
  }
}

/** The caller's user id. An app's key has no user, and gets a 404. */
function ownId({ userId }: Caller): Id {
  if (!userId) throw notFound('user');
  return userId;
}
