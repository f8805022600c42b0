import { operationsIn } from '../support/openapi.js';

/** Fields that take an id or something in its place, so that their schema says only "text". */
const NAMES = [
  'id',
  'app',
  'client_id',
  'memberHref',
  'roles',
  'lenders',
  'lendableIn',
];

export function takesId(name, schema) {
  return (
    !schema.readOnly &&
    (NAMES.includes(name) || JSON.stringify(schema).includes('{24}'))
  );
}

/** The query parameters and body fields that take an id, as `parent of POST /tenant`. */
export function idFieldsIn(openApi) {
  return Object.entries(operationsIn(openApi)).flatMap(
    ([route, { parameters = [], requestBody }]) => {
      const body = requestBody?.content['application/json']?.schema ?? {};
      return [
        ...parameters
          .filter((one) => one.in === 'query')
          .map(({ name, schema }) => [name, schema]),
        ...(body.oneOf ?? [body]).flatMap(({ properties = {} }) =>
          Object.entries(properties),
        ),
      ]
        .filter((field) => takesId(...field))
        .map(([name]) => `${name} of ${route.replace(/\{(\w+)\}/g, ':$1')}`);
    },
  );
}
