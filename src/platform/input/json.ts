import { invalidField, type Problem } from '../errors/problem.js';

/** Free JSON. Kept shallow as a type, since TypeORM cannot follow a recursive one. */
export type JsonValue = string | number | boolean | null | object;
export type JsonObject = Record<string, JsonValue>;

export const MAX_DEPTH = 32;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** For reading a value of unknown shape: anything but an object counts as an empty object. */
export function objectIn(value: unknown): JsonObject {
  return isJsonObject(value) ? value : {};
}

export type Scalar = string | number | boolean | null;

export function isScalar(value: unknown): value is Scalar {
  return (
    value === null || ['string', 'number', 'boolean'].includes(typeof value)
  );
}

// Stored search terms were made by this function. A change to it needs a migration.
/** Each plain value with its dotted path. An array's items share the array's path. */
export function valuesIn(value: unknown, path = ''): [string, Scalar][] {
  if (isScalar(value)) return [[path, value]];
  if (Array.isArray(value))
    return value.flatMap((item) => valuesIn(item, path));
  return Object.entries(isJsonObject(value) ? value : {}).flatMap(
    ([key, child]) => valuesIn(child, path ? `${path}.${key}` : key),
  );
}

/** Refuses what could not be stored and read back exactly, wherever it is nested. */
export function checkStorable(value: unknown, path: string[] = []): void {
  if (typeof value === 'string') {
    checkText(value, path);
  } else if (typeof value === 'number') {
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      throw refusal(path, 'is too large to keep exactly; send it as a string');
    }
  } else if (typeof value === 'object' && value !== null) {
    if (path.length >= MAX_DEPTH) {
      throw refusal(path.slice(0, 1), `is nested deeper than ${MAX_DEPTH}`);
    }
    for (const [key, child] of Object.entries(value)) {
      checkText(key, path);
      path.push(key);
      if (key === '__proto__') throw refusal(path, 'is not an allowed name');
      checkStorable(child, path);
      path.pop();
    }
  }
}

function checkText(text: string, path: string[]): void {
  if (text.includes('\0')) throw refusal(path, 'must not contain NUL');
  if (!text.isWellFormed()) throw refusal(path, 'must be valid Unicode');
}

function refusal(path: string[], detail: string): Problem {
  return invalidField(path.join('.').slice(0, 200) || 'body', detail);
}
