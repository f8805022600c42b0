import type { Ajv, FuncKeywordDefinition } from 'ajv';
import { isJsonObject } from '../../platform/input/json.js';

type Test = (value: unknown) => boolean;

const keywords: (FuncKeywordDefinition & { keyword: string })[] = [
  {
    keyword: 'const',
    error: { message: 'must be equal to constant' },
    compile: (only: unknown) => isAmong([only]),
  },
  {
    keyword: 'enum',
    error: { message: 'must be equal to one of the allowed values' },
    compile: isAmong,
  },
  {
    keyword: 'uniqueItems',
    type: 'array',
    error: { message: 'must NOT have duplicate items' },
    validate: (isAsked: boolean, items: unknown[]) =>
      !isAsked || new Set(items.map(canonical)).size === items.length,
  },
];

/**
 * Replaces Ajv's equality keywords, which compare every pair of values and call
 * whatever an object has as its `valueOf`.
 */
export function compareByText(ajv: Ajv): void {
  for (const definition of keywords) {
    ajv.removeKeyword(definition.keyword);
    ajv.addKeyword({ ...definition, errors: false });
  }
}

function isAmong(allowed: unknown[]): Test {
  const texts = new Set(allowed.map(canonical));
  return (value) => texts.has(canonical(value));
}

/** The same text for equal values, whatever the order of their members. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);
  const members = Object.keys(value)
    .sort()
    .map((name) => `${JSON.stringify(name)}:${canonical(value[name])}`);
  return `{${members.join()}}`;
}
