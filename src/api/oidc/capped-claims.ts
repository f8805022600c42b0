import type { JsonObject } from '../../platform/input/json.js';
import type { Named } from '../../platform/policy/holdings.js';

// A token travels in headers and cookies, so its claims have a limit. Whatever is cut has
// a claim of its own that says so.

const MAX_NAMES = 100;
const MAX_BYTES = 2000;

/** The first names in alphabetical order, as far as they fit. */
export function cappedNames(claim: string, held: Named[]): JsonObject {
  const names = [...new Set(held.map(({ name }) => name))].sort();
  const kept = names.slice(0, MAX_NAMES);
  while (bytesOf(kept) > MAX_BYTES) kept.pop();
  return {
    [claim]: kept,
    ...(kept.length < names.length && { [`${claim}_truncated`]: true }),
  };
}

/** Leaves out each claim that does not fit beside those before it. */
export function cappedClaims(claims: JsonObject): JsonObject {
  const kept: JsonObject = {};
  let room = MAX_BYTES;
  for (const [name, value] of Object.entries(claims)) {
    const size = bytesOf(value);
    if (size > room) {
      kept[`${name}_truncated`] = true;
    } else {
      kept[name] = value;
      room -= size;
    }
  }
  return kept;
}

function bytesOf(value: unknown): number {
  return Buffer.byteLength(JSON.stringify(value));
}
