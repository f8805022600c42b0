import type { Reading } from './typed.js';

/** In valid JSON: a string with the colon that makes it a name, a number, or a brace. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|(-?\d[\d.eE+-]*)|[{}]/g;

export function readJson(text: string): Reading {
  try {
    const value: unknown = JSON.parse(text);
    const fault = lossIn(text);
    return fault ? { fault } : { value };
  } catch {
    return { fault: 'is not valid JSON' };
  }
}

/**
 * Finds what `JSON.parse` changes without an error: it rounds numbers, and keeps only the last
 * of two equal names. The server does the same for HTML forms, in platform/input/typed-json.ts.
 */
function lossIn(json: string): string | undefined {
  const objects: Set<unknown>[] = [];
  for (const [token, name = '', colon, number] of json.matchAll(TOKEN)) {
    if (token === '{') objects.push(new Set());
    else if (token === '}') objects.pop();
    else if (number && !isExact(number))
      return `has the number ${number}, which cannot be kept exactly. Put it in quotes`;
    else if (colon) {
      const key: unknown = JSON.parse(name);
      if (objects.at(-1)?.has(key))
        return `has the name ${name} twice in one object`;
      objects.at(-1)?.add(key);
    }
  }
  return undefined;
}

function isExact(number: string): boolean {
  const digitsOf = (text: string): string =>
    /[1-9](\d*[1-9])?/.exec(text.replace(/e.*|\D/gi, ''))?.[0] ?? '';
  const value = Number(number);
  return (
    Math.abs(value) <= Number.MAX_SAFE_INTEGER &&
    [String(value), value.toPrecision(17)]
      .map(digitsOf)
      .includes(digitsOf(number))
  );
}
