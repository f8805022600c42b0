import { validateSync } from 'class-validator';
import {
  type FieldError,
  invalidField,
  invalidFields,
} from '../errors/problem.js';
import { type Field, fieldsOf, type InputClass } from './field.js';
import { fromText } from './from-text.js';
import { isJsonObject } from './json.js';

const MAX_ERRORS = 20;

interface Reading {
  /** True for a form or a query, in which every value is text. */
  isText: boolean;
  prefix: string;
  errors: FieldError[];
}

/** Checks what was sent against an input class, and reports every wrong field. */
export function parseInput<Input extends object>(
  type: InputClass<Input>,
  sent: unknown = {},
  isText = false,
): Input {
  if (!isJsonObject(sent)) throw invalidField('body', 'must be a JSON object');
  const errors: FieldError[] = [];
  const input = read(type, sent, { isText, prefix: '', errors });
  if (errors.length > 0) throw invalidFields(errors.slice(0, MAX_ERRORS));
  return input;
}

function read<Input extends object>(
  type: InputClass<Input>,
  sent: object,
  reading: Reading,
): Input {
  const { prefix, errors } = reading;
  const fields = fieldsOf(type);
  const input = new type();
  for (const [name, value] of groupDotted(sent, fields)) {
    const field = fields.get(name);
    if (!field) {
      const shown = prefix + name.slice(0, 100);
      errors.push({ field: shown, detail: 'is not a known field' });
    } else if (!field.ignored) {
      const typed = readValue(field, value, prefix + name, reading);
      if (typed !== undefined) Object.assign(input, { [name]: typed });
    }
  }
  const failures = validateSync(input, { forbidUnknownValues: false });
  for (const { property, constraints } of failures) {
    const detail = constraints?.field ?? 'is not valid';
    errors.push({ field: prefix + property, detail });
  }
  return input;
}

function readValue(
  field: Field,
  sent: unknown,
  name: string,
  reading: Reading,
): unknown {
  const value = reading.isText ? fromText(field, sent, name) : sent;
  if (field.nested && isJsonObject(value)) {
    return read(field.nested, value, { ...reading, prefix: `${name}.` });
  }
  const normalise = (item: unknown): unknown =>
    typeof item === 'string' && field.normalise ? field.normalise(item) : item;
  return Array.isArray(value) ? value.map(normalise) : normalise(value);
}

/** Gathers a form's `address.country` and its like into one `address`. */
function groupDotted(
  sent: object,
  fields: ReadonlyMap<string, Field>,
): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const groups = new Map<string, [string, unknown][]>();
  for (const [name, value] of Object.entries(sent)) {
    const [parent = '', ...rest] = name.split('.');
    if (rest.length > 0 && fields.get(parent)?.nested && !(parent in sent)) {
      const group = groups.get(parent) ?? [];
      group.push([rest.join('.'), value]);
      groups.set(parent, group);
    } else {
      values.set(name, value);
    }
  }
  for (const [name, group] of groups) {
    values.set(name, Object.fromEntries(group));
  }
  return values;
}
