import {
  Choice,
  Declared,
  Ignores,
  Text,
} from '../../../platform/input/fields.js';
import { isJsonObject, type JsonObject } from '../../../platform/input/json.js';
import { Line, Lines, NoGroups } from '../fields.js';
import { Filter, SortParam } from '../listing.js';
import {
  memberOrders,
  MemberQuery,
  MemberFields,
} from '../member/member.inputs.js';

/** The device registry's text fields. Each is stored in the user attribute of the same name. */
export const registryFields = [
  'serialNumber',
  'modelId',
  'modelName',
  'imei',
  'imsi',
  'iccid',
  'biosVersion',
  'firmwareVersion',
  'osVersion',
  'jvmVersion',
  'osgiFrameworkVersion',
  'applicationFrameworkVersion',
  'connectionInterface',
  'connectionIp',
  'applicationIdentifiers',
  'acceptEncoding',
  'customAttribute1',
  'customAttribute2',
  'customAttribute3',
  'customAttribute4',
  'customAttribute5',
  'tamperStatus',
] as const;

const MAX_PROPERTIES = 200;
const PROPERTY_MEMBERS = ['groupName', 'name', 'value'];

export function isPropertyList(value: unknown): value is JsonObject[] {
  return (
    Array.isArray(value) &&
    value.length <= MAX_PROPERTIES &&
    value.every(isProperty)
  );
}

function isProperty(value: unknown): boolean {
  return (
    isJsonObject(value) &&
    typeof value.name === 'string' &&
    Object.entries(value).every(
      ([name, part]) =>
        PROPERTY_MEMBERS.includes(name) &&
        (part === null || typeof part === 'string'),
    )
  );
}

@Ignores('connectionId', 'connection', 'lastEventId', 'lastEvent')
@Lines(registryFields)
class DeviceFields extends MemberFields {
  @NoGroups()
  groupId?: null;

  @Declared(
    {
      prompt: 'Extended properties',
      control: 'json',
      schema: { type: 'array' },
      nullable: true,
    },
    (value) =>
      isPropertyList(value)
        ? null
        : `must be at most ${MAX_PROPERTIES} objects with a name, and a groupName and value, all strings`,
  )
  extendedProperties?: JsonObject[] | null;
}

export class DeviceCreator extends DeviceFields {
  @Text({ prompt: 'Client id', max: 200 })
  clientId!: string;
}

export class DeviceUpdate extends DeviceFields {
  @Line()
  clientId?: string | null;
}

export const deviceOrders: Record<string, string> = {
  ...memberOrders,
  clientId: 'clientId',
  ...Object.fromEntries(
    registryFields.map((name) => [name, `attributes.${name}`]),
  ),
};

export class DeviceQuery extends MemberQuery {
  @Filter()
  clientId?: string;

  /**
   * `NULL` means that a device has never connected. Hallpass tracks no connections, so
   * that is true of every device.
   */
  @Choice(['CONNECTED', 'DISCONNECTED', 'MISSING', 'NULL'], {
    prompt: 'Connection',
    optional: true,
  })
  connectionStatus?: string;

  @SortParam(deviceOrders)
  sortParam?: string;
}
