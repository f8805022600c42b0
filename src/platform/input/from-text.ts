import { invalidField } from '../errors/problem.js';
import { secondsIn } from './duration.js';
import type { Field } from './field.js';
import { parseTypedJson } from './typed-json.js';

const flags = new Map([
  ['true', true],
  ['on', true],
  ['1', true],
  ['false', false],
  ['0', false],
]);

/**
 * The typed value of a form field or query parameter. What cannot be converted
 * is returned as it came, for the field's own check to refuse.
 */
export function fromText(field: Field, sent: unknown, name: string): unknown {
  // A form sends a hidden "false" before each checkbox, so the last value counts.
  const text: unknown =
    field.control === 'checkbox' && Array.isArray(sent) ? sent.at(-1) : sent;
  if (typeof text !== 'string') return text;
  if (text === '' && field.nullable) return null;
  if (field.control === 'lines') {
    return text.split(/\r\n|\r|\n/).filter((line) => line.trim() !== '');
  }
  if (text === '') return undefined;
  switch (field.control) {
    case 'number':
      return numberIn(text.trim(), field) ?? text;
    case 'checkbox':
      return flags.get(text) ?? text;
    case 'json':
      return parseJson(text, name);
    default:
      return text;
  }
}

function numberIn(text: string, { unit }: Field): number | null {
  if (/^-?\d+$/.test(text)) return Number(text);
  return unit === 'seconds' ? secondsIn(text) : null;
}

function parseJson(text: string, name: string): unknown {
  const value = parseTypedJson(text, name);
  if (value === undefined) throw invalidField(name, 'must be valid JSON');
  return value;
}
