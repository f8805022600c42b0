import { isDeepStrictEqual } from 'node:util';
import { invalidField } from '../platform/errors/problem.js';
import {
  isJsonObject,
  type JsonObject,
  type JsonValue,
  objectIn,
} from '../platform/input/json.js';
import type { App } from './app.entity.js';
import { attributeOf } from './claim-sources.js';
import { definitionIn } from './schema/shape.js';

// An attribute is mapped if an app declares a claim from it. APIs trust that claim,
// so only a manager may write the attribute, for any user of the app's pool.

export interface AttributeRules {
  /** The schema of the app that the user came through. */
  schema: JsonObject | null;
  /** The attributes that any app of the pool maps. */
  mapped: string[];
}

export function mappedBy({ claims }: Pick<App, 'claims'>): string[] {
  return Object.values(claims ?? {}).flatMap((one) => attributeOf(one) ?? []);
}

/** Checks an app's claims against its other settings, after it was made or changed from `before`. */
export function checkClaimsFit(app: App, before?: App): void {
  if (app.thirdParty && Object.keys(app.claims ?? {}).length > 0)
    throw invalidField(
      'claims',
      'must be empty for a third party, which gets only what users consent to. It can ask for the profile scope',
    );
  const properties = objectIn(app.attributeSchema?.properties);
  const name = mappedBy(app).find(
    (one) => objectIn(properties[one]).readOnly !== true,
  );
  if (name === undefined) return;
  throw before && mappedBy(before).includes(name)
    ? invalidField(
        'attributeSchema',
        `must keep "readOnly": true on the property ${name}, which a claim maps. Remove the claim first`,
      )
    : invalidField(
        'claims',
        `can map the attribute ${name} only if attributeSchema has it in its top-level properties, with "readOnly": true`,
      );
}

export function checkMappedUnchanged(
  mapped: string[],
  attributes: JsonObject,
  before: JsonObject,
): void {
  const name = mapped.find(
    (one) => !isDeepStrictEqual(attributes[one], before[one]),
  );
  if (name === undefined) return;
  throw invalidField(
    `attributes.${name}`,
    `can be set, changed or removed only by a manager. ${Object.hasOwn(before, name) ? 'Send its present value' : 'Leave it out'}`,
    'forbidden',
  );
}

/**
 * A copy of the schema that does not require these attributes, for a user who cannot
 * supply them. `anyOf` and `oneOf` stay as they are, since they leave the user a choice.
 */
export function notRequiring(names: string[], schema: JsonObject): JsonObject {
  const root = structuredClone(schema);
  // An app's schema cannot refer to itself, so the recursion ends.
  const relax = (part: JsonValue | undefined): void => {
    if (!isJsonObject(part)) return;
    const { required, allOf, $ref } = part;
    if (Array.isArray(required))
      part.required = required.filter((one) => !names.includes(String(one)));
    if (Array.isArray(allOf)) allOf.forEach(relax);
    if (typeof $ref === 'string') relax(objectIn(definitionIn(root, $ref)));
    relax(part.then);
    relax(part.else);
  };
  relax(root);
  return root;
}
