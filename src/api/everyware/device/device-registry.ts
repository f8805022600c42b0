import { Injectable } from '@nestjs/common';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { merged } from '../../metadata-section.js';
import { changesIn, checkReadOnly } from '../changes.js';
import { type ListResult, type Slice } from '../listing.js';
import { searchFor } from '../member/member.inputs.js';
import { Members } from '../member/members.js';
import {
  DeviceCreator,
  deviceOrders,
  DeviceQuery,
  DeviceUpdate,
  registryFields,
} from './device.inputs.js';
import { type DeviceDocument, presentDevice } from './device.presenter.js';

const attributeFields = [...registryFields, 'extendedProperties'];

@Injectable()
export class DeviceRegistry {
  constructor(private readonly members: Members) {}

  list(
    caller: Caller,
    scopeId: Id,
    query: DeviceQuery,
    slice: Slice = query,
  ): Promise<ListResult<DeviceDocument>> {
    const { sortParam, clientId, connectionStatus = 'NULL' } = query;
    const search = {
      ...searchFor(scopeId, query, sortParam && deviceOrders[sortParam]),
      clientId,
      id: connectionStatus === 'NULL' ? undefined : [],
    };
    return this.members.list(caller, 'device', search, slice, presentDevice);
  }

  async create(
    caller: Caller,
    scopeId: Id,
    sent: DeviceCreator,
  ): Promise<DeviceDocument> {
    const fields = {
      kind: 'device',
      clientId: sent.clientId,
      attributes: changesIn(sent, {}, attributeFields),
    };
    return presentDevice(
      await this.members.create(caller, scopeId, sent, fields),
    );
  }

  async read(caller: Caller, scopeId: Id, id: Id): Promise<DeviceDocument> {
    return presentDevice(
      await this.members.find(caller, 'device', scopeId, id),
    );
  }

  async update(
    caller: Caller,
    scopeId: Id,
    id: Id,
    sent: DeviceUpdate,
  ): Promise<DeviceDocument> {
    const updated = await this.members.update(
      caller,
      'device',
      scopeId,
      id,
      sent,
      (account) => {
        const shown = presentDevice(account);
        checkReadOnly('clientId', sent.clientId, shown.clientId);
        const change = changesIn(sent, shown, attributeFields);
        return {
          fields: { attributes: merged(account.user.attributes, change) },
        };
      },
    );
    return presentDevice(updated);
  }

  remove(caller: Caller, scopeId: Id, id: Id): Promise<void> {
    return this.members.remove(caller, 'device', scopeId, id);
  }
}
