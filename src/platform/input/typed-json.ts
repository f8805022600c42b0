import { invalidField } from '../errors/problem.js';
import { checkStorable, type JsonValue } from './json.js';

/** In valid JSON: a string with the colon that makes it a name, a number, or a brace. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|(-?\d[\d.eE+-]*)|[{}]/g;

/**
 * Reads the JSON that someone typed into a form's field, or gives undefined if it is not JSON.
 * It refuses what `JSON.parse` would change without an error: a number that it rounds, and a
 * repeated name, of which it keeps only the last. The console does the same, in
 * console/forms/read-json.ts.
 */
export function parseTypedJson(
  text: string,
  field: string,
): JsonValue | undefined {
  let value: JsonValue;
  try {
    value = JSON.parse(text) as JsonValue;
  } catch {
    return undefined;
  }
  checkStorable(value, [field]);
  const loss = lossIn(text);
  if (loss) throw invalidField(field, loss);
  return value;
}

function lossIn(json: string): string | null {
  const objects: Set<unknown>[] = [];
  for (const [token, name = '', colon, number] of json.matchAll(TOKEN)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (number && !isExact(number))
      return `has the number ${number.slice(0, 100)}, which cannot be kept exactly`;
    else if (colon) {
      const key: unknown = JSON.parse(name);
      if (objects.at(-1)?.has(key))
        return `has the name ${name.slice(0, 100).toWellFormed()} twice in one object`;
      objects.at(-1)?.add(key);
    }
  }
  return null;
}

/** Whether a decimal number would be read back as it is written. */
export function isExact(number: string): boolean {
  const value = Number(number);
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return false;
  // Some programs write 17 digits of every fraction, so that 0.1 is 0.10000000000000001.
  return [String(value), value.toPrecision(17)]
    .map(digitsOf)
    .includes(digitsOf(number));
}

/** The significant digits of a number. */
function digitsOf(number: string): string {
  return /[1-9](\d*[1-9])?/.exec(number.replace(/e.*|\D/gi, ''))?.[0] ?? '';
}
