import { Ajv, type Options, type ValidateFunction } from 'ajv';
import formats, { type FormatName } from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { LRUCache } from 'lru-cache';
import { invalidField, invalidFields } from '../platform/errors/problem.js';
import { reasonOf } from '../platform/errors/operator-error.js';
import type { JsonObject } from '../platform/input/json.js';
import { Effort } from './schema/effort.js';
import { compareByText } from './schema/equality.js';
import { checkShape, patternCompiler, type PatternOf } from './schema/shape.js';

interface Validator {
  validate: ValidateFunction;
  patternOf: PatternOf;
}

const FORMATS: FormatName[] = [
  'date',
  'time',
  'date-time',
  'email',
  'uri',
  'uuid',
  'ipv4',
  'ipv6',
  'hostname',
];

const DRAFTS = [
  'http://json-schema.org/draft-07/schema',
  'https://json-schema.org/draft/2020-12/schema',
];

const lenient: Options = { strict: false, logger: false };

/** Without these, Ajv writes and rewrites code for minutes for some small schemas. */
const quickToCompile: Options = {
  inlineRefs: false,
  loopRequired: 1,
  code: { optimize: false },
};

/**
 * One Ajv for each draft, used only to check schemas, so each meta-schema is
 * compiled once.
 */
const schemaCheckers = new Map<typeof Ajv, Ajv>();

const validators = new LRUCache<string, Validator>({ max: 200 });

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
  const { validate, patternOf } = validatorFor(schema);
  new Effort(schema, (source) => patternOf(source).steps).add(
    schema,
    attributes,
  );
  if (passes(validate, attributes)) return;
  throw invalidFields(
    (validate.errors ?? []).slice(0, 20).map(({ instancePath, message }) => ({
      field: `attributes${instancePath.replaceAll('/', '.')}`,
      detail: message ?? 'is not valid',
    })),
  );
}

/** The code that Ajv has written for a schema may itself fail. */
function passes(validate: ValidateFunction, attributes: JsonObject): boolean {
  try {
    return validate(attributes);
  } catch {
    throw invalidField(
      'attributes',
      "cannot be checked against the app's schema. Write that without unevaluatedProperties and unevaluatedItems",
    );
  }
}

function validatorFor(schema: JsonObject): Validator {
  const text = JSON.stringify(schema);
  let validator = validators.get(text);
  if (!validator) {
    validator = compile(schema);
    validators.set(text, validator);
  }
  return validator;
}

function compile(schema: JsonObject): Validator {
  const patternOf = patternCompiler();
  checkShape(schema, patternOf);
  const isDraft7 =
    typeof schema.$schema === 'string' && schema.$schema.includes('draft-07');
  const Draft = isDraft7 ? Ajv : Ajv2020;
  const schemaChecker = schemaCheckers.get(Draft) ?? new Draft(lenient);
  schemaCheckers.set(Draft, schemaChecker);
  // `$schema` is checked here and removed, since Ajv would cache every value that
  // it is given.
  const { $schema, ...rest } = schema;
  if (
    $schema !== undefined &&
    !DRAFTS.some((draft) => $schema === draft || $schema === `${draft}#`)
  )
    throw new Error('$schema names another draft');
  void schemaChecker.validateSchema(rest, true);

  // An instance of its own, so that no app's schema can refer to another's.
  const ajv = new Draft({
    ...lenient,
    ...quickToCompile,
    meta: false,
    validateSchema: false,
    ownProperties: true,
    code: { ...quickToCompile.code, regExp: engineOf(patternOf) },
  });
  // Ajv's record of evaluated properties is faulty, so it is kept only where it is read.
  ajv.opts.unevaluated &&= JSON.stringify(schema).includes('"unevaluated');
  formats.default(ajv, FORMATS);
  compareByText(ajv);
  return { validate: ajv.compile(schema), patternOf };
}

function engineOf(
  patternOf: PatternOf,
): NonNullable<Options['code']>['regExp'] {
  const engine = (
    source: string,
  ): Pick<RegExp, 'test'> & { toString(): string } => {
    const pattern = patternOf(source);
    // Ajv tells patterns apart by their text.
    return {
      test: (text) => pattern.matchesPart(text),
      toString: () => source,
    };
  };
  return Object.assign(engine, { code: 'linearPattern' });
}
