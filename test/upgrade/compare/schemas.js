import { fewest } from './values.js';

const UPPER_LIMITS = ['maximum', 'maxLength', 'maxItems', 'maxProperties'];
const LOWER_LIMITS = ['minimum', 'minLength', 'minItems', 'minProperties'];

/** Follows a `$ref`, so that the names of a document's components do not matter. */
export function resolve(document, value) {
  if (!value?.$ref) return value;
  const path = value.$ref.split('/').slice(1);
  return resolve(
    document,
    path.reduce((parent, name) => parent[name], document),
  );
}

/**
 * How a JSON Schema breaks a client that was written for the released one.
 * `context` has both `documents`, and `isInput` if the client sends the value.
 */
export function compareSchemas(released, current, where, context) {
  const { documents, parents = [] } = context;
  const candidates = variantsOf(documents.current, current);
  return variantsOf(documents.released, released)
    .filter((variant) => !parents.includes(variant))
    .flatMap((variant) => {
      const inner = { ...context, parents: [...parents, variant] };
      return fewest(
        candidates.map((one) => compareVariants(variant, one, where, inner)),
      );
    });
}

function variantsOf(document, reference) {
  const schema = resolve(document, reference) ?? {};
  const { oneOf, anyOf, ...shared } = schema;
  const variants = (oneOf ?? anyOf)?.flatMap((one) =>
    variantsOf(document, one),
  );
  if (!variants) return [schema];
  return shared.properties ? [shared, ...variants] : variants;
}

function compareVariants(released, current, where, context) {
  return [
    ...compareChoices(
      typesOf(released),
      typesOf(current),
      `${where}: type`,
      context,
    ),
    ...compareChoices(
      valuesOf(released),
      valuesOf(current),
      `${where}: value`,
      context,
    ),
    ...compareRequired(released, current, where, context),
    ...(context.isInput ? compareLimits(released, current, where) : []),
    ...Object.entries(released.properties ?? {}).flatMap(([name, schema]) =>
      current.properties?.[name]
        ? compareSchemas(
            schema,
            current.properties[name],
            `${where}.${name}`,
            context,
          )
        : [`${where}.${name} has gone`],
    ),
    ...['items', 'additionalProperties']
      .filter((keyword) => typeof released[keyword] === 'object')
      .flatMap((keyword) =>
        current[keyword] === false
          ? [`${where}[] has gone`]
          : compareSchemas(
              released[keyword],
              current[keyword],
              `${where}[]`,
              context,
            ),
      ),
  ];
}

function typesOf({ type }) {
  const types = type && [type].flat();
  return types?.includes('number') ? [...types, 'integer'] : types;
}

function valuesOf(schema) {
  return 'const' in schema ? [schema.const] : schema.enum;
}

/** A list that is undefined allows anything. */
export function compareChoices(released, current, where, { isInput }) {
  if (!current) return [];
  if (!released) return isInput ? [`${where} is limited to ${current}`] : [];
  return released
    .filter((choice) => !current.includes(choice))
    .map((choice) => `${where} ${choice} has gone`);
}

function compareRequired(released, current, where, { isInput }) {
  const [before, after] = [released.required ?? [], current.required ?? []];
  return isInput
    ? after
        .filter((name) => !before.includes(name))
        .map((name) => `${where}.${name} has become required`)
    : before
        .filter((name) => !after.includes(name) && current.properties?.[name])
        .map((name) => `${where}.${name} may be left out`);
}

function compareLimits(released, current, where) {
  return [
    ...UPPER_LIMITS.filter(
      (name) => current[name] < (released[name] ?? Infinity),
    ),
    ...LOWER_LIMITS.filter(
      (name) => current[name] > (released[name] ?? -Infinity),
    ),
  ].map((name) => `${where} has a stricter ${name}`);
}
