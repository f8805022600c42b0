import {
  type Field,
  fieldsOf,
  type InputClass,
  type JsonSchema,
} from './field.js';

// Only keywords that mean the same in JSON Schema draft 7 and in OpenAPI 3.1.

/** The shape that `parseInput` accepts. A field's own check may refuse more. */
export function schemaOf(input: InputClass): JsonSchema {
  const fields = [...fieldsOf(input)];
  const required = fields
    .filter(([, field]) => isRequired(field))
    .map(([name]) => name);
  return {
    type: 'object',
    properties: Object.fromEntries(
      fields.map(([name, field]) => [name, propertyOf(field)]),
    ),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export function isRequired({ optional, nullable }: Field): boolean {
  return !optional && !nullable;
}

export function orNull(schema: JsonSchema): JsonSchema {
  const { type, enum: options } = schema;
  return {
    ...schema,
    ...(type && { type: [type, 'null'].flat() }),
    ...(options && { enum: options.concat(null) }),
  };
}

/** A prompt is written for a form, where a list is lines and not an array. */
export function descriptionOf({ prompt, ignored }: Field): string {
  return ignored
    ? 'Accepted, and not used'
    : prompt.replace(', one a line', '');
}

function propertyOf(field: Field): JsonSchema {
  const { control, nested, nullable } = field;
  const schema = {
    description: descriptionOf(field),
    ...(nested ? schemaOf(nested) : field.schema),
    ...((control === 'date' || control === 'password') && { format: control }),
  };
  return nullable ? orNull(schema) : schema;
}
