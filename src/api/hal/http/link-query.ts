import { fieldsOf } from '../../../platform/input/field.js';
import { objectIn } from '../../../platform/input/json.js';

const linkQueries = new Set<unknown>();

/** The parameters that end a mailed link. Their values never have a question mark. */
const LAST_PARAMETERS = ['token', 'code'];

/**
 * Marks the query of a link that people open. Mail services and trackers add parameters
 * of their own to such links, so unknown ones are ignored rather than refused.
 */
export function LinkQuery(): ClassDecorator {
  return (input) => {
    linkQueries.add(input);
  };
}

/** Leaves the query of any other input class as it is. */
export function withoutAddedParameters(input: unknown, sent: unknown): unknown {
  if (!linkQueries.has(input)) return sent;
  return Object.fromEntries(
    Object.entries(objectIn(sent))
      .filter(([name]) => fieldsOf(input).has(name))
      .map(([name, value]) => [
        name,
        typeof value === 'string' ? asMailed(name, value) : value,
      ]),
  );
}

/** Some trackers append `?utm_source=…` even to a link that has a query, and so to its last value. */
export function asMailed(name: string, value: string): string {
  return LAST_PARAMETERS.includes(name) ? value.replace(/\?.*/s, '') : value;
}
