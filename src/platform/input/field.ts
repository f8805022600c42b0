import type { SchemaObject } from '@nestjs/swagger';

export type JsonSchema = SchemaObject;

/** A class whose properties carry the decorators of `fields.ts`. */
export type InputClass<Input extends object = object> = new () => Input;

/** How a form shows a field. `lines` is a list, and `json` any JSON value. */
export type Control =
  | 'text'
  | 'email'
  | 'password'
  | 'url'
  | 'date'
  | 'hidden'
  | 'number'
  | 'checkbox'
  | 'lines'
  | 'json';

/** One description of an input, from which checks, forms and schemas all follow. */
export interface Field {
  prompt: string;
  control: Control;
  schema: JsonSchema;
  /** What a number counts, if a form may also give it in other units. */
  unit?: 'seconds';
  optional?: boolean;
  /** Null clears the value. */
  nullable?: boolean;
  /** Accepted and not used, so that a document can be sent back as it was read. */
  ignored?: boolean;
  /** Accepted, but not offered in forms. */
  unlisted?: boolean;
  options?: readonly string[];
  nested?: InputClass;
  /** What is wrong with a value, for checking one field alone. */
  faultIn?: (value: unknown) => string | null;
  /** Applied to text before it is checked. */
  normalise?: (text: string) => string;
}

const declared = new Map<unknown, Map<string, Field>>();
const resolved = new Map<unknown, Map<string, Field>>();

export function declareField(owner: unknown, name: string, field: Field): void {
  const fields = declared.get(owner) ?? new Map<string, Field>();
  declared.set(owner, fields.set(name, field));
}

/** The fields of a class: its own, then those that it inherits. */
export function fieldsOf(input: unknown): ReadonlyMap<string, Field> {
  let fields = resolved.get(input);
  if (!fields) {
    fields = new Map(declared.get(input));
    const parent: unknown = input && Object.getPrototypeOf(input);
    for (const [name, field] of parent ? fieldsOf(parent) : []) {
      if (!fields.has(name)) fields.set(name, field);
    }
    resolved.set(input, fields);
  }
  return fields;
}

export function isInputClass(type: unknown): type is InputClass {
  return fieldsOf(type).size > 0;
}
