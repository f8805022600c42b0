import { Injectable } from '@nestjs/common';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { merged } from '../../metadata-section.js';
import { changesIn, checkReadOnly } from '../changes.js';
import { type ListResult, type Slice } from '../listing.js';
import { searchFor } from '../member/member.inputs.js';
import { Members } from '../member/members.js';
import {
  addressesIn,
  userAttributes,
  UserCreator,
  UserQuery,
  userSortKeys,
  UserUpdate,
} from './user.inputs.js';
import { presentUser, type UserDocument } from './user.presenter.js';

@Injectable()
export class UserRegistry {
  constructor(private readonly members: Members) {}

  list(
    caller: Caller,
    scopeId: Id,
    query: UserQuery,
    slice: Slice = query,
  ): Promise<ListResult<UserDocument>> {
    const { sortParam, name } = query;
    const search = {
      ...searchFor(scopeId, query, sortParam && userSortKeys[sortParam]),
      [name?.includes('@') ? 'email' : 'username']: name,
    };
    return this.members.list(caller, 'user', search, slice, presentUser);
  }

  async create(
    caller: Caller,
    scopeId: Id,
    sent: UserCreator,
  ): Promise<UserDocument> {
    const { name, userType, expirationDate } = sent;
    const fields = {
      kind: userType === 'EXTERNAL' ? 'external' : 'person',
      username: name,
      nickname: name,
      ...addressesIn(sent, {}),
      expiresAt: expirationDate,
      attributes: {
        ...changesIn(sent, {}, userAttributes),
        ...(userType === 'DEVICE' && { userType }),
      },
    };
    return presentUser(
      await this.members.create(caller, scopeId, sent, fields),
    );
  }

  async read(caller: Caller, scopeId: Id, id: Id): Promise<UserDocument> {
    return presentUser(await this.members.find(caller, 'user', scopeId, id));
  }

  async update(
    caller: Caller,
    scopeId: Id,
    id: Id,
    sent: UserUpdate,
  ): Promise<UserDocument> {
    const updated = await this.members.update(
      caller,
      'user',
      scopeId,
      id,
      sent,
      (account) => {
        const shown = presentUser(account);
        checkReadOnly('name', sent.name, shown.name);
        checkReadOnly('userType', sent.userType, shown.userType);
        const attributes = merged(
          account.user.attributes,
          changesIn(sent, shown, userAttributes),
        );
        return {
          fields: { attributes, expiresAt: sent.expirationDate },
          addresses: addressesIn(sent, shown),
        };
      },
    );
    return presentUser(updated);
  }

  remove(caller: Caller, scopeId: Id, id: Id): Promise<void> {
    return this.members.remove(caller, 'user', scopeId, id);
  }
}
