import { tidy } from '../../../../platform/input/fields.js';
import {
  checkStorable,
  isJsonObject,
  isScalar,
  type JsonObject,
  type JsonValue,
  objectIn,
} from '../../../../platform/input/json.js';
import type { UserStatus } from '../../../../user/user.entity.js';
import { parseExactly } from '../file/json-rows.js';
import { option, quoted, RowRefusal } from '../refusals.js';

const flags = new Map([
  ...'true t yes y 1 on x 1.0'.split(' ').map((word) => [word, true] as const),
  ...'false f no n 0 off 0.0'.split(' ').map((word) => [word, false] as const),
]);

const statuses = new Map<string, UserStatus>([
  ...'active enabled activated confirmed verified'
    .split(' ')
    .map((word) => [word, 'active'] as const),
  ...'inactive disabled deactivated blocked banned suspended locked'
    .split(' ')
    .map((word) => [word, 'inactive'] as const),
]);

/** What MongoDB writes as `{"$oid": …}`, `{"$date": …}` or `{"$numberLong": …}`. */
export function unboxed(value: JsonValue): JsonValue {
  if (!isJsonObject(value)) return value;
  const inner = value.$oid ?? value.$date ?? value;
  return objectIn(inner).$numberLong ?? inner;
}

/** A plain value as text. Anything else is blank. */
export function textIn(written: JsonValue | undefined): string {
  const value = unboxed(written ?? null);
  if (typeof value === 'string') return value.trim();
  return typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : '';
}

/** `Number` itself throws at some objects. */
export function numberIn(written: JsonValue | undefined): number {
  return Number(textIn(written));
}

/** A value that a table holds as JSON text. If it is not that, it stays as it is. */
export function jsonIn(value: JsonValue | undefined): JsonValue {
  if (typeof value !== 'string' || !/^\s*[{[]/.test(value))
    return value ?? null;
  let parsed: unknown;
  try {
    parsed = parseExactly(value);
  } catch {
    return value;
  }
  checkStorable(parsed);
  return typeof parsed === 'object' ? parsed : value;
}

export function objectsIn(value: JsonValue | undefined): JsonObject[] {
  const list = jsonIn(value);
  return Array.isArray(list) ? list.filter(isJsonObject) : [];
}

export function asFlag(value: JsonValue | undefined): boolean | undefined {
  return flags.get(textIn(value).toLowerCase());
}

export function flagIn(column: string, value: JsonValue): boolean {
  const flag = asFlag(value);
  if (flag !== undefined) return flag;
  throw new RowRefusal(
    `${quoted(column)} is ${quoted(value)}, which is neither yes nor no.`,
  );
}

export function statusIn(column: string, value: JsonValue): UserStatus {
  const flag = asFlag(value);
  const status =
    flag === undefined
      ? statuses.get(textIn(value).toLowerCase())
      : flag
        ? 'active'
        : 'inactive';
  if (status) return status;
  throw new RowRefusal(
    `${quoted(column)} is ${quoted(value)}, which is neither active nor inactive. If it means something else, use ${option('map', 'COLUMN=attribute')}.`,
  );
}

export function tagsIn(written: JsonValue): JsonValue {
  const value = jsonIn(written);
  const items: JsonValue =
    typeof value === 'string' ? value.split(/[,;|\n]/) : value;
  if (!Array.isArray(items)) return items;
  return items
    .map((item: JsonValue) => (isScalar(item) ? tidy(textIn(item)) : item))
    .filter((item) => item !== '');
}
