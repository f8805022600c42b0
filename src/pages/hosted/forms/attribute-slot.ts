import { invalidField } from '../../../platform/errors/problem.js';
import {
  JsonObject,
  JsonValue,
  objectIn,
} from '../../../platform/input/json.js';
import { isExact, parseTypedJson } from '../../../platform/input/typed-json.js';
import { FormField } from './form.js';

export const ROOT = 'attributes';

/** One value in a user's attributes, and the part of the app's schema that describes it. */
export interface Slot {
  path: string[];
  schema: JsonObject;
  isRequired: boolean;
}

// Numbers get text boxes. With type="number", Chromium leaves out the keys that it does not
// expect, so 1,5 becomes 15.
const controls = new Map([
  ['boolean', 'checkbox'],
  ['array', 'textarea'],
  ['object', 'textarea'],
]);

const NUMBER = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;

const formats = new Map<unknown, string>([
  ['date', 'date'],
  ['email', 'email'],
  ['uri', 'url'],
]);

const hints = new Map([
  ['array', 'One a line.'],
  ['object', 'As a JSON object.'],
]);

export function nameOf({ path }: Slot): string {
  return [ROOT, ...path].join('.');
}

export function typeOf(schema: JsonObject): string {
  const [type] = [schema.type].flat().filter((one) => one !== 'null');
  return typeof type === 'string' ? type : typeof (choicesIn(schema)[0] ?? '');
}

export function mustBeTicked({ schema }: Slot): boolean {
  const choices = choicesIn(schema);
  return choices.length === 1 && choices[0] === true;
}

export function fieldFor(slot: Slot): FormField {
  const { path, schema, isRequired } = slot;
  const { title, description, format, minimum } = schema;
  const type = typeOf(schema);
  const choices = type === 'boolean' ? [] : choicesIn(schema).map(textOf);
  // A phone's keypad of digits has no minus sign.
  const isCount =
    type === 'integer' && typeof minimum === 'number' && minimum >= 0;
  return {
    name: nameOf(slot),
    label: typeof title === 'string' ? title : inWords(path.join(' ')),
    type: controls.get(type) ?? formats.get(format),
    options:
      choices.length > 0
        ? ['', ...choices].map((one) => [one, one])
        : undefined,
    optional: !isRequired || (type === 'boolean' && !mustBeTicked(slot)),
    hint: [description, hints.get(type)]
      .filter((one) => typeof one === 'string')
      .join(' '),
    more: isCount ? { inputmode: 'numeric' } : {},
  };
}

/** Text that does not convert stays as it is, for the schema to refuse. */
export function valueOf(
  schema: JsonObject,
  text: string,
  field: string,
): JsonValue {
  const choice = choicesIn(schema).find((one) => textOf(one) === text);
  if (choice !== undefined) return choice;
  switch (typeOf(schema)) {
    case 'string':
      return text;
    case 'integer':
      // Some people write a thousand as 1.000, so no point is taken.
      return /^[+-]?\d+$/.test(text) ? exactNumber(text, field) : text;
    case 'number':
      return NUMBER.test(text) ? exactNumber(text, field) : text;
    case 'array':
      return text
        .split(/[\r\n]+/)
        .map((line) => line.trim())
        .filter(Boolean)
        .map((line) => valueOf(objectIn(schema.items), line, field));
    default:
      return jsonIn(text, field);
  }
}

function exactNumber(text: string, field: string): number {
  if (isExact(text)) return Number(text);
  throw invalidField(field, 'has more digits than can be kept');
}

function jsonIn(text: string, field: string): JsonValue {
  const value = parseTypedJson(text, field);
  return value === undefined ? text : value;
}

function choicesIn(schema: JsonObject): JsonValue[] {
  return [
    schema.enum ?? (schema.const === undefined ? [] : [schema.const]),
  ].flat();
}

function textOf(value: JsonValue): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** `shoeSize` and `shoe_size` are both "Shoe size". */
function inWords(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
