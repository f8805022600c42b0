import { attributeOf, isProfileSource } from '../app/claim-sources.js';
import type { JsonObject } from '../platform/input/json.js';
import type { User } from './user.entity.js';

/** The values of an app's declared claims for a user. A claim with no value is left out. */
export function declaredClaimsOf(
  claims: Record<string, string> | null,
  user: User,
): JsonObject {
  const entries = Object.entries(claims ?? {}).flatMap(([name, source]) => {
    const value = valueOf(source, user);
    return value === null || value === '' ? [] : [[name, value] as const];
  });
  return Object.fromEntries(entries);
}

function valueOf(source: string, user: User): JsonObject[string] {
  const attribute = attributeOf(source);
  if (attribute === null) return isProfileSource(source) ? user[source] : null;
  return Object.hasOwn(user.attributes, attribute)
    ? (user.attributes[attribute] ?? null)
    : null;
}
