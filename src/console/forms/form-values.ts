import type { Property, Template } from '../api/hal.js';
import { ApiError } from '../api/request.js';
import { isSetting } from './field-props.js';
import { GrantsDraft } from './grants-editor.js';
import { JsonDraft } from './long-field.js';

export type Values = Record<string, unknown>;

/**
 * Builds the request's body. An update holds only what was edited, so that all else stays as
 * the server has it.
 */
export function bodyOf(
  { method }: Template,
  shown: Property[],
  edits: Values,
): Values {
  const isChange = method === 'PUT';
  // The server replaces some objects whole, such as an address, so their fields go together.
  const touched = new Set(Object.keys(edits).map(objectOf));
  const entries = shown.flatMap((property): [string, unknown][] => {
    const { name, required, limit } = property;
    const isEdited = name in edits;
    if (isChange && !touched.has(objectOf(name)) && !required) return [];
    const value = sendable(property, isEdited ? edits[name] : property.value);
    if (limit) return [[name, value]];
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

function objectOf(name: string): string {
  return name.replace(/\.[^.]*$/, '');
}

function sendable({ name, format }: Property, value: unknown): unknown {
  if (value instanceof GrantsDraft) return value.toMap();
  if (value instanceof JsonDraft)
    return value.text.trim() ? parse(name, value.text) : null;
  if (format === 'lines' && Array.isArray(value))
    return value.map(String).filter((line) => line.trim());
  return value === '' || value === undefined ? null : value;
}

function isEmpty(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

function parse(field: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new ApiError(400, {
      code: 'invalid-input',
      detail: '',
      errors: [{ field, detail: 'is not valid JSON' }],
    });
  }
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
      values[property.name] === ''
        ? 'This must not be empty.'
        : `${subject} ${detail}.`,
    );
  }
  return {
    byField,
    allHaveFields: matched > 0 && matched === fieldErrors.length,
  };
}
