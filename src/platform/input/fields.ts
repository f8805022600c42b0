import { ValidateBy, ValidateIf } from 'class-validator';
import { ID_PATTERN } from '../crypto/id.js';
import {
  type Control,
  declareField,
  type Field,
  type InputClass,
} from './field.js';
import { isPlainAscii } from './fold-case.js';
import { isJsonObject, type JsonObject } from './json.js';

/** What is wrong with a value, in words that follow its name; null if nothing. */
export type Check<Value> = (value: Value) => string | null;

export type Basics = Pick<
  Field,
  'prompt' | 'optional' | 'nullable' | 'unlisted'
>;

interface TextOptions extends Basics {
  max: number;
  /** Accepts `""` in JSON. A blank field of a form still counts as no value. */
  mayBeEmpty?: boolean;
  control?: Control;
  check?: Check<string>;
  normalise?: (text: string) => string;
}

interface ListOptions extends Basics {
  maxItems: number;
  max: number;
  check?: Check<string>;
}

interface ObjectOptions extends Basics {
  maxBytes: number;
  check?: Check<JsonObject>;
}

/** Declares a field, and has class-validator run `check` on its value. */
export function Declared(
  field: Field,
  check: Check<unknown>,
): PropertyDecorator {
  const faultIn: Check<unknown> = (value) =>
    value === undefined ? 'is required' : check(value);
  const applies = (_input: unknown, value: unknown): boolean =>
    !(value === undefined && (field.optional ?? field.nullable)) &&
    !(value === null && field.nullable);
  return (target, name) => {
    declareField(target.constructor, String(name), { ...field, faultIn });
    ValidateIf(applies)(target, name);
    ValidateBy({
      name: 'field',
      validator: {
        validate: (value: unknown): boolean => faultIn(value) === null,
        defaultMessage: (failed): string => faultIn(failed?.value) ?? '',
      },
    })(target, name);
  };
}

/** Length in characters, as both databases count it. */
export function lengthOf(text: string): number {
  return isPlainAscii(text) ? text.length : Array.from(text).length;
}

// Normalising takes quadratic time over a run of combining marks, so a longer
// run than Unicode's stream-safe limit is left as it is, and then refused.
export const MARK_RUN = /\p{M}{31}/u;

export function tidy(text: string): string {
  if (isPlainAscii(text)) return text.trim();
  return MARK_RUN.test(text) ? text : text.trim().normalize('NFC');
}

export function checkLine(
  value: unknown,
  { max, mayBeEmpty, check }: Pick<TextOptions, 'max' | 'mayBeEmpty' | 'check'>,
): string | null {
  if (typeof value !== 'string') return 'must be a string';
  if (value === '') return mayBeEmpty ? null : 'must not be empty';
  if (lengthOf(value) > max) return `must be at most ${max} characters long`;
  if (/\p{Cc}/u.test(value)) return 'must not contain control characters';
  if (MARK_RUN.test(value)) return 'must not have over 30 accents in a row';
  return check?.(value) ?? null;
}

/** One line of text, trimmed and NFC-normalised. */
export function Text(options: TextOptions): PropertyDecorator {
  const minLength = options.mayBeEmpty ? 0 : 1;
  const schema = { type: 'string', minLength, maxLength: options.max };
  return Declared(
    { control: 'text', normalise: tidy, schema, ...options },
    (value) => checkLine(value, options),
  );
}

/** A password, key or token: taken exactly as it is sent. */
export function Secret(
  options: Basics & { control?: Control; max?: number },
): PropertyDecorator {
  const { max = 4096 } = options;
  const schema = { type: 'string', minLength: 1, maxLength: max };
  return Declared({ control: 'password', schema, ...options }, (value) => {
    if (typeof value !== 'string') return 'must be a string';
    if (value === '') return 'must not be empty';
    return value.length > max ? `must be at most ${max} characters long` : null;
  });
}

export function Ref(
  options: Basics & { control?: Control },
): PropertyDecorator {
  const schema = { type: 'string', pattern: ID_PATTERN.source };
  return Declared(
    { control: 'text', normalise: tidy, schema, ...options },
    checkId,
  );
}

export function checkId(value: unknown): string | null {
  return typeof value === 'string' && ID_PATTERN.test(value)
    ? null
    : 'must be an id of 24 lower-case hex digits';
}

/** What is wrong with the first item of a list that has a fault. */
export function firstFault(
  items: unknown[],
  check: Check<unknown>,
): string | null {
  for (const [index, item] of items.entries()) {
    const fault = check(item);
    if (fault) return `item ${index + 1} ${fault}`;
  }
  return null;
}

export function Whole(
  options: Basics & Pick<Field, 'unit'> & { min: number; max: number },
): PropertyDecorator {
  const { min, max } = options;
  const schema = { type: 'integer', minimum: min, maximum: max };
  return Declared({ control: 'number', schema, ...options }, (value) =>
    Number.isInteger(value) && Number(value) >= min && Number(value) <= max
      ? null
      : `must be a whole number from ${min} to ${max}`,
  );
}

export function Flag(options: Basics): PropertyDecorator {
  return Declared(
    { control: 'checkbox', schema: { type: 'boolean' }, ...options },
    (value) => (typeof value === 'boolean' ? null : 'must be true or false'),
  );
}

export function Choice(
  options: readonly string[],
  basics: Basics,
): PropertyDecorator {
  const schema = { type: 'string', enum: [...options] };
  return Declared({ control: 'text', schema, options, ...basics }, (value) =>
    options.some((option) => option === value)
      ? null
      : `must be one of: ${options.join(', ')}`,
  );
}

/** A list of lines of text. */
export function List(options: ListOptions): PropertyDecorator {
  const { maxItems, max } = options;
  const items = { type: 'string', minLength: 1, maxLength: max };
  const schema = { type: 'array', maxItems, items };
  return Declared(
    { control: 'lines', normalise: tidy, schema, ...options },
    (value) => {
      if (!Array.isArray(value)) return 'must be an array of strings';
      if (value.length > maxItems) return `must have at most ${maxItems} items`;
      return firstFault(value, (item) => checkLine(item, options));
    },
  );
}

/** A JSON object with keys of the sender's choice. */
export function FreeObject(options: ObjectOptions): PropertyDecorator {
  const { maxBytes, check } = options;
  return Declared(
    { control: 'json', schema: { type: 'object' }, ...options },
    (value) => {
      if (!isJsonObject(value)) return 'must be an object';
      return Buffer.byteLength(JSON.stringify(value)) > maxBytes
        ? `must be at most ${maxBytes} bytes as JSON`
        : (check?.(value) ?? null);
    },
  );
}

/** An object with fields of its own. A form names them `parent.child`. */
export function Nested(nested: InputClass, basics: Basics): PropertyDecorator {
  return Declared(
    { control: 'json', schema: { type: 'object' }, nested, ...basics },
    (value) => (value instanceof nested ? null : 'must be an object'),
  );
}

/** Names the read-only fields of a document that may be sent back whole. */
export function Ignores(...names: string[]): ClassDecorator {
  return (input) => {
    for (const name of names) {
      declareField(input, name, {
        prompt: name,
        control: 'hidden',
        schema: { readOnly: true },
        optional: true,
        ignored: true,
      });
    }
  };
}
