import { invalidField } from '../../../platform/errors/problem.js';
import { checkStorable } from '../../../platform/input/json.js';

/** A field, and the values of which it must have one. */
export interface Clause {
  field: string;
  values: string[];
}

/** Reads `name=Fern*,Moss&tags=green`. */
export function clausesIn(filter = ''): Clause[] {
  return split(filter, '&').map((clause) => {
    const [, field, list = ''] = /^([^=<>!~]+)=(.*)$/s.exec(clause) ?? [];
    const values = split(list, ',').map(unescapeAndDecode);
    if (field && values.length > 0)
      return { field: unescapeAndDecode(field), values };
    throw invalidField(
      'filter',
      'must be like field=value, with & between clauses',
    );
  });
}

/** A filter's values, by field. The filter may name only the given fields, each at most once. */
export function filterOn<Field extends string>(
  fields: Field[],
  clauses: Clause[],
): Partial<Record<Field, string[]>> {
  const filter: Partial<Record<Field, string[]>> = {};
  for (const clause of clauses) {
    const field = fields.find((name) => name === clause.field);
    if (!field)
      throw invalidField(
        'filter',
        `cannot search this list by ${clause.field.slice(0, 100)}`,
      );
    if (filter[field])
      throw invalidField('filter', `must name ${field} only once`);
    filter[field] = clause.values;
  }
  return filter;
}

/** Matches a text as the core matches names: exactly, or by prefix if a pattern ends in `*`. */
export function isAmong(text: string, patterns?: string[]): boolean {
  const matches = (pattern: string): boolean =>
    pattern.endsWith('*')
      ? text.startsWith(pattern.slice(0, -1))
      : text === pattern;
  return patterns?.some(matches) ?? true;
}

/** Splits at each separator that is not escaped by a backslash. */
function split(text: string, separator: '&' | ','): string[] {
  return text.match(new RegExp(`(?:\\\\.|[^${separator}])+`, 'gs')) ?? [];
}

/** The SDK encodes a filter twice if it is given as an object, and once if as text. */
function unescapeAndDecode(text: string): string {
  const unescaped = text.replace(/\\(.)/gs, '$1');
  const decoded = decodedIfEncoded(unescaped);
  checkStorable(decoded, ['filter']);
  return decoded;
}

function decodedIfEncoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
