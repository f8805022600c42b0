import { type Basics, Declared } from '../platform/input/fields.js';
import { parseInput } from '../platform/input/parse-input.js';
import { checkGrantMap, type GrantMap } from '../platform/policy/grant-map.js';

export function Grants(basics: Basics): PropertyDecorator {
  const names = { type: 'array', items: { type: 'string' } };
  const schema = { type: 'object', additionalProperties: names };
  return Declared({ control: 'json', schema, ...basics }, checkGrantMap);
}

export class PrivilegesChange {
  @Grants({ prompt: 'Privileges' })
  privileges!: GrantMap;
}

/** A map that was sent as a whole body, or put together here. */
export function grantMapIn(privileges: unknown): GrantMap {
  return parseInput(PrivilegesChange, { privileges }).privileges;
}
