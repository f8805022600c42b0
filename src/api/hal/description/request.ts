import type { ParameterObject, RequestBodyObject } from '@nestjs/swagger';
import {
  type Field,
  fieldsOf,
  type InputClass,
  type JsonSchema,
} from '../../../platform/input/field.js';
import {
  descriptionOf,
  isRequired,
  schemaOf,
} from '../../../platform/input/schema-of.js';
import { FILE_TYPE } from '../hypermedia/document.js';
import { schemaAt } from './components.js';
import { id, text, withHal } from './hal-schemas.js';
import type { Route } from './route.js';

const ifMatch: ParameterObject = {
  name: 'If-Match',
  in: 'header',
  description: 'The ETag that was read, so that no other change is overwritten',
  schema: text,
};

const embedding: ParameterObject[] = [
  {
    name: 'embed',
    in: 'query',
    description: 'Include the items, not only links to them',
    schema: { type: 'string', enum: ['item'] },
  },
  {
    name: 'Prefer',
    in: 'header',
    description: '`transclude=item` does the same as `embed`',
    schema: text,
  },
];

export function parametersOf(route: Route): ParameterObject[] {
  const { path, query, response, takesIfMatch } = route;
  const isList = response === 'Collection' || response === 'Users';
  return [
    ...(path.match(/(?<=\{)\w+/g) ?? []).map(inPath),
    ...[...fieldsOf(query)].map(([name, field]) => inQuery(name, field)),
    ...(isList ? embedding : []),
    ...(takesIfMatch ? [ifMatch] : []),
  ];
}

function inPath(name: string): ParameterObject {
  const schema = /(^i|I)d$/.test(name) ? id : text;
  return { name, in: 'path', required: true, schema };
}

function inQuery(name: string, field: Field): ParameterObject {
  return {
    name,
    in: 'query',
    description: descriptionOf(field),
    required: isRequired(field),
    schema: field.schema,
  };
}

export function requestBodyOf(route: Route): RequestBodyObject | undefined {
  const { body, takesFile } = route;
  if (takesFile)
    return {
      required: true,
      content: {
        [FILE_TYPE]: { schema: { type: 'string', format: 'binary' } },
      },
    };
  if (!body) return undefined;
  const [input] = inputsOf(route);
  const example = route.example ?? exampleOf(input);
  return {
    required: Object.keys(example).length > 0,
    content: {
      'application/json': {
        schema: Array.isArray(body) ? oneOf(body) : body,
        example,
      },
    },
  };
}

/** The classes that a route's body may have. Each is a schema in `components`. */
export function inputsOf({ body }: Route): InputClass[] {
  return Array.isArray(body) ? body : [];
}

/** An input class that ignores fields accepts a whole HAL document, with its links. */
export function bodySchemaOf(input: InputClass): JsonSchema {
  const isDocument = [...fieldsOf(input).values()].some(
    ({ ignored }) => ignored,
  );
  return isDocument ? withHal(schemaOf(input)) : schemaOf(input);
}

function oneOf(inputs: InputClass[]): JsonSchema | { $ref: string } {
  const schemas = inputs.map(({ name }) => schemaAt(name));
  const [only, ...others] = schemas;
  return only && others.length === 0 ? only : { oneOf: schemas };
}

/** Without an example, a tool such as Swagger UI fills in every optional field with nonsense. */
function exampleOf(input: InputClass | undefined): object {
  return Object.fromEntries(
    [...fieldsOf(input)]
      .filter(([, field]) => isRequired(field))
      .map(([name, field]) => [name, sampleOf(field)]),
  );
}

function sampleOf({
  prompt,
  control,
  schema,
  options,
  nested,
}: Field): unknown {
  if (options) return options[0];
  if (schema.pattern === id.pattern) return '0'.repeat(24);
  if (control === 'email') return 'ilse@example.com';
  switch (schema.type) {
    case 'array':
      return [];
    case 'object':
      return exampleOf(nested);
    case 'boolean':
      return true;
    case 'integer':
      return schema.minimum;
    default:
      return prompt;
  }
}
