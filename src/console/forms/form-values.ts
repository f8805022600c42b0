import type { Property, Template } from '../api/hal.js';
import { ApiError } from '../api/request.js';
import { isSetting } from './field-props.js';
import { faultIn, Typed } from './typed.js';

export type Values = Record<string, unknown>;

/**
 * Builds the request's body. An update holds only what was edited, so that all else stays as
 * the server has it. Throws if any field's input cannot be read.
 */
export function bodyOf(
  { method }: Template,
  shown: Property[],
  edits: Values,
): Values {
  const refusal = refusalOf(shown, edits);
  if (refusal) throw refusal;
  const isChange = method === 'PUT';
  // The server replaces some objects whole, such as an address, so their fields go together.
  const touched = new Set(Object.keys(edits).map(objectOf));
  const entries = shown.flatMap((property): [string, unknown][] => {
    const { name, required, limit } = property;
    const isEdited = name in edits;
    if (isChange && !touched.has(objectOf(name)) && !required) return [];
    const held = isEdited ? edits[name] : property.value;
    const value = sendable(property, held);
    if (limit || (held instanceof Typed && value !== null))
      return [[name, value]];
    const wasEmpty = property.value === undefined;
    // Blanking a setting resets it. An empty value that nobody has touched stays set.
    if (isSetting(property) && isEmpty(value))
      return isEdited && !wasEmpty ? [[name, null]] : [];
    return isEmpty(value) && (wasEmpty || (!isChange && !required))
      ? []
      : [[name, value]];
  });
  return Object.fromEntries(entries);
}

/** An error such as the server would give, for the fields whose input cannot be read. */
export function refusalOf(shown: Property[], edits: Values): ApiError | null {
  const errors = shown.flatMap(({ name }) => {
    const detail = faultIn(edits[name]);
    return detail ? [{ field: name, detail }] : [];
  });
  return errors.length > 0
    ? new ApiError(400, { code: 'invalid-input', detail: '', errors })
    : null;
}

function objectOf(name: string): string {
  return name.replace(/\.[^.]*$/, '');
}

function sendable({ format }: Property, value: unknown): unknown {
  if (value instanceof Typed) return value.reading.value;
  if (format === 'lines' && Array.isArray(value))
    return value.map(String).filter((line) => line.trim());
  return value === '' || value === undefined ? null : value;
}

function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

function isBlank(held: unknown): boolean {
  return held instanceof Typed ? held.reading.value === null : held === '';
}

/** Sorts the errors by the name of their field, and says whether every error has a field. */
export function errorsByField(
  error: Error | null,
  shown: Property[],
  values: Values,
): { byField: Map<string, string>; allHaveFields: boolean } {
  const fieldErrors = (error instanceof ApiError && error.problem.errors) || [];
  const byField = new Map<string, string>();
  let matched = 0;
  for (const { field, detail } of fieldErrors) {
    const property = shown.find(
      ({ name }) => field === name || field.startsWith(`${name}.`),
    );
    if (!property) continue;
    matched += 1;
    const subject =
      field === property.name ? 'This' : field.slice(property.name.length + 1);
    byField.set(
      property.name,
      isBlank(values[property.name])
        ? 'This must not be empty.'
        : `${subject} ${detail}.`,
    );
  }
  return {
    byField,
    allHaveFields: matched > 0 && matched === fieldErrors.length,
  };
}
