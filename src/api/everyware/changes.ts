import { isDeepStrictEqual } from 'node:util';
import { invalidField } from '../../platform/errors/problem.js';
import { tidy } from '../../platform/input/fields.js';
import type { JsonObject } from '../../platform/input/json.js';
import { isLine } from './fields.js';

/**
 * The named members whose values are single lines of text. Other values are hidden:
 * another API may have stored anything under these names, and a client must be able to
 * send back whatever it has read.
 */
export function textLinesIn(
  stored: JsonObject,
  names: readonly string[],
): Record<string, string> {
  return Object.fromEntries(
    names.flatMap((name) => {
      const value = stored[name];
      return isLine(value) && value && value === tidy(value)
        ? [[name, value]]
        : [];
    }),
  );
}

/**
 * The named members that a client has edited, with null for a cleared one. Writing only
 * the edited members preserves a stored value that the document had to hide.
 */
export function changesIn(
  sent: object,
  shown: object,
  names: readonly string[],
): Record<string, unknown> {
  const before = new Map<string, unknown>(Object.entries(shown));
  return Object.fromEntries(
    Object.entries<unknown>({ ...sent })
      .filter(([name, value]) => names.includes(name) && value !== undefined)
      .map(([name, value]): [string, unknown] => [name, orNull(value)])
      .filter(
        ([name, value]) => !isDeepStrictEqual(value, orNull(before.get(name))),
      ),
  );
}

/** Refuses a change to a read-only field. The client may send back the value that it read. */
export function checkReadOnly(
  field: string,
  sent: string | null | undefined,
  shown: string,
): void {
  if (sent && sent !== shown) throw invalidField(field, 'cannot be changed');
}

function orNull(value: unknown): unknown {
  const isBlank = value === '' || (Array.isArray(value) && value.length === 0);
  return isBlank ? null : (value ?? null);
}
