import { Ajv, type Options, type ValidateFunction } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { LRUCache } from 'lru-cache';
import { RE2JS } from 're2js';
import { invalidFields } from '../platform/errors/problem.js';
import { reasonOf } from '../platform/errors/startup-error.js';
import { isJsonObject, type JsonObject } from '../platform/input/json.js';
import { linearPattern } from '../platform/input/linear-pattern.js';

/** With each `$ref` written out. This bounds the time that one check can take. */
const MAX_NODES = 2000;

const regExp = Object.assign(
  (
    source: string,
  ): { test: (text: string) => boolean; toString: () => string } => {
    const pattern = linearPattern(RE2JS.translateRegExp(source));
    // Ajv tells patterns apart by their text.
    return {
      test: (text) => pattern.matcher(text).find(),
      toString: () => source,
    };
  },
  { code: 'linearPattern' },
);

const options: Options = {
  strict: false,
  logger: false,
  ownProperties: true,
  code: { regExp },
};

const validators = new LRUCache<string, ValidateFunction>({ max: 200 });

/** What is wrong with a JSON Schema that an app wants for its users' attributes. */
export function checkAttributeSchema(schema: JsonObject): string | null {
  try {
    validatorFor(schema);
    return null;
  } catch (error) {
    return `must be a JSON Schema of draft 2020-12 or 7 (${reasonOf(error).slice(0, 200)})`;
  }
}

export function checkAttributes(
  schema: JsonObject,
  attributes: JsonObject,
): void {
  const validate = validatorFor(schema);
  if (validate(attributes)) return;
  throw invalidFields(
    (validate.errors ?? []).slice(0, 20).map(({ instancePath, message }) => ({
      field: `attributes${instancePath.replaceAll('/', '.')}`,
      detail: message ?? 'is not valid',
    })),
  );
}

function validatorFor(schema: JsonObject): ValidateFunction {
  const text = JSON.stringify(schema);
  let validate = validators.get(text);
  if (!validate) {
    weigh(schema, schema, { nodes: 0 });
    const isDraft7 =
      typeof schema.$schema === 'string' && schema.$schema.includes('draft-07');
    // An instance of its own, so that no app's schema can refer to another's.
    const ajv = isDraft7 ? new Ajv(options) : new Ajv2020(options);
    formats.default(ajv, [
      'date',
      'time',
      'date-time',
      'email',
      'uri',
      'uuid',
      'ipv4',
      'ipv6',
      'hostname',
    ]);
    validate = ajv.compile(schema);
    validators.set(text, validate);
  }
  return validate;
}

function weigh(
  node: unknown,
  root: JsonObject,
  count: { nodes: number },
): void {
  if (typeof node !== 'object' || node === null) return;
  if (++count.nodes > MAX_NODES)
    throw new Error('it is too large, or refers to itself');
  for (const [key, value] of Object.entries(node)) {
    if (
      ['$async', '$dynamicRef', '$recursiveRef'].includes(key) ||
      (key === '$id' && node !== root)
    ) {
      throw new Error(`${key} is not supported there`);
    }
    weigh(key === '$ref' ? definition(root, value) : value, root, count);
  }
}

function definition(root: JsonObject, reference: unknown): unknown {
  const [, section = '', name = ''] =
    /^#\/(\$defs|definitions)\/([\w-]+)$/.exec(String(reference)) ?? [];
  const definitions = root[section];
  if (isJsonObject(definitions)) return definitions[name];
  throw new Error('each $ref must be like #/$defs/name');
}
