import {
  isJsonObject,
  type JsonObject,
  type JsonValue,
} from '../platform/input/json.js';

// Fields that only one API has are kept in a tenant's, app's or role's metadata,
// under that API's name. No other API writes there, so none can erase them.

export function sectionOf(metadata: JsonObject, name: string): JsonObject {
  const section = metadata[name];
  return isJsonObject(section) ? section : {};
}

/** The metadata after a change to one section. */
export function withSection(
  metadata: JsonObject,
  name: string,
  change: object,
): JsonObject {
  const section = merged(sectionOf(metadata, name), change);
  return merged(metadata, {
    [name]: Object.keys(section).length > 0 ? section : null,
  });
}

/** Applies a change. A member that `change` leaves out is kept, and a null one is removed. */
export function merged(current: JsonObject, change: object): JsonObject {
  const members = new Map(Object.entries(current));
  for (const [name, value] of Object.entries<JsonValue | undefined>({
    ...change,
  })) {
    if (value === null) members.delete(name);
    else if (value !== undefined) members.set(name, value);
  }
  return Object.fromEntries(members);
}
