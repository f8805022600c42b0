import type { Account } from '../../../flows/caller/accounts.js';
import { primaryOf } from '../../../identity/identity.entity.js';
import type { JsonObject } from '../../../platform/input/json.js';
import { textLinesIn } from '../changes.js';
import {
  type MemberDocument,
  presentMember,
} from '../member/member.presenter.js';
import { isPropertyList, registryFields } from './device.inputs.js';

export interface DeviceDocument extends MemberDocument {
  clientId: string;
  extendedProperties: JsonObject[];
}

export function presentDevice({ user, identities }: Account): DeviceDocument {
  const { extendedProperties } = user.attributes;
  return {
    ...presentMember('device', user),
    clientId: primaryOf(identities, 'clientId')?.value ?? user.id,
    ...textLinesIn(user.attributes, registryFields),
    extendedProperties: isPropertyList(extendedProperties)
      ? extendedProperties
      : [],
  };
}
