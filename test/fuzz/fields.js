// A field is { fieldPath, schema }, where a field path is like ['body', 'address', 'country'].

const shapeOf = (path) => path.replace(/\{\w+\}|:\w+/g, '*');

/** What an OpenAPI document says that a route takes. Null if it does not have the route. */
export function describedFields(api, { method, path }) {
  const [, item] =
    Object.entries(api.paths).find(([one]) => shapeOf(one) === shapeOf(path)) ??
    [];
  const operation = item?.[method.toLowerCase()];
  if (!operation) return null;
  const { parameters = [], requestBody } = operation;
  const body = requestBody?.content['application/json']?.schema ?? {};
  return [
    ...parameters
      .filter((parameter) => parameter.in === 'query')
      .map(({ name, schema }) => ({ fieldPath: ['query', name], schema })),
    ...fieldsIn(body, ['body'], api),
  ];
}

/** For a route without a description: the inputs that `watch.js` saw it check. */
export function watchedFields({ headers }, { body, wrapper }) {
  const inputs = (headers['watched-inputs']?.split(', ') ?? []).map((text) =>
    JSON.parse(decodeURIComponent(text)),
  );
  // An API builds a `…Search` input from its own parameters, so no caller sends those fields.
  return inputs
    .filter(({ title }) => !title.endsWith('Search'))
    .flatMap((input) => {
      const fieldPaths = [
        ...(!body || /Query|Choice/.test(input.title) ? [['query']] : []),
        ...(body ? [wrapper ? ['body', wrapper] : ['body']] : []),
      ];
      return fieldPaths.flatMap((fieldPath) => fieldsIn(input, fieldPath));
    });
}

function fieldsIn(node, fieldPath, api) {
  const schema = node.$ref
    ? api.components.schemas[node.$ref.split('/').at(-1)]
    : node;
  const { properties = {}, oneOf = [], anyOf = [], allOf = [] } = schema;
  return [
    ...[...oneOf, ...anyOf, ...allOf].flatMap((one) =>
      fieldsIn(one, fieldPath, api),
    ),
    ...Object.entries(properties)
      .filter(([, one]) => !one.readOnly)
      .flatMap(([name, one]) => [
        { fieldPath: [...fieldPath, name], schema: one },
        ...fieldsIn(one, [...fieldPath, name], api),
      ]),
  ];
}
