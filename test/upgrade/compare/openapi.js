import { compareSchemas, resolve } from './schemas.js';

/** How an OpenAPI document breaks a client that was written for the released one. */
export function compareOpenApi(released, current) {
  const documents = { released, current };
  const operations = operationsIn(current);
  return [...operationsIn(released)].flatMap(([key, operation]) => {
    const { name } = operation;
    const successor = operations.get(key);
    if (!successor) return [`${name} has gone`];
    return [
      compareSecurity,
      compareParameters,
      compareBodies,
      compareResponses,
    ].flatMap((compare) => compare(operation, successor, name, documents));
  });
}

/** The names of a path's parameters are not sent, so the keys leave them out. */
function operationsIn({ paths }) {
  return new Map(
    Object.entries(paths).flatMap(([path, item]) =>
      Object.entries(item).map(([method, operation]) => {
        const name = `${method.toUpperCase()} ${path}`;
        return [name.replace(/\{\w+\}/g, '{}'), { ...operation, name }];
      }),
    ),
  );
}

function compareSecurity(released, current, where) {
  const isOpen = ({ security = [] }) =>
    security.length === 0 ||
    security.some((option) => Object.keys(option).length === 0);
  return isOpen(released) && !isOpen(current)
    ? [`${where}: a credential has become required`]
    : [];
}

function parametersOf(document, { name: path, parameters = [] }) {
  const inPath = path.match(/(?<=\{)\w+/g);
  return new Map(
    parameters
      .map((parameter) => resolve(document, parameter))
      .map((one) => [
        `${one.in} parameter ${one.in === 'path' ? inPath.indexOf(one.name) + 1 : one.name}`,
        one,
      ]),
  );
}

function compareParameters(released, current, where, documents) {
  const before = parametersOf(documents.released, released);
  const after = parametersOf(documents.current, current);
  const context = { documents, isInput: true };
  return [
    ...[...before].flatMap(([name, { schema }]) =>
      after.has(name)
        ? compareSchemas(
            schema,
            after.get(name).schema,
            `${where}: ${name}`,
            context,
          )
        : [`${where}: ${name} has gone`],
    ),
    ...[...after]
      .filter(([name, { required }]) => required && !before.get(name)?.required)
      .map(([name]) => `${where}: ${name} has become required`),
  ];
}

function compareBodies(released, current, where, documents) {
  const before = resolve(documents.released, released.requestBody);
  const after = resolve(documents.current, current.requestBody);
  const context = { documents, isInput: true };
  return [
    ...compareContent(before, after, `${where}: body`, context),
    ...(after?.required && !before?.required
      ? [`${where}: body has become required`]
      : []),
  ];
}

function compareResponses(released, current, operation, documents) {
  return Object.entries(released.responses).flatMap(([status, response]) => {
    const where = `${operation}: response ${status}`;
    const before = resolve(documents.released, response);
    const after = resolve(documents.current, current.responses[status]);
    if (!after) return [`${where} has gone`];
    return [
      ...Object.keys(before.headers ?? {})
        .filter((name) => !after.headers?.[name])
        .map((name) => `${where} header ${name} has gone`),
      ...compareContent(before, after, where, { documents, isInput: false }),
    ];
  });
}

function compareContent(released, current, where, context) {
  return Object.entries(released?.content ?? {}).flatMap(
    ([type, { schema }]) =>
      current?.content?.[type]
        ? compareSchemas(schema, current.content[type].schema, where, context)
        : [`${where} as ${type} has gone`],
  );
}
