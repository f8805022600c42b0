import {
  invalidField,
  invalidFields,
  Problem,
} from '../../../platform/errors/problem.js';
import {
  Choice,
  Declared,
  lengthOf,
  Text,
} from '../../../platform/input/fields.js';
import { parseInput } from '../../../platform/input/parse-input.js';

const signs = {
  equal: '=',
  not_equal: '!=',
  greater: '>',
  greater_or_equal: '>=',
  lesser: '<',
  lesser_or_equal: '<=',
} as const;

const MAX_COMPARISONS = 10;
const MAX_VALUE = 500;
const PARTS = ['key', 'comparison', 'value'];
const PARAMETER = /^(?:key|comparison|value)(\d{1,9})$/;

class ComparisonInput {
  @Text({ prompt: 'Key', max: 200 })
  key!: string;

  @Choice(Object.keys(signs), { prompt: 'Comparison', optional: true })
  comparison?: keyof typeof signs;

  /** The value is not trimmed, since a stored text may be empty or end in a space. */
  @Declared(
    { prompt: 'Value', control: 'text', schema: { type: 'string' } },
    (value) =>
      typeof value === 'string' && lengthOf(value) <= MAX_VALUE
        ? null
        : `must be one text of at most ${MAX_VALUE} characters`,
  )
  value!: string;
}

export interface Comparison {
  /** The N of `keyN`, to name a parameter in an error. */
  number: string;
  key: string;
  sign: (typeof signs)[keyof typeof signs];
  value: string;
}

/** Reads `key1`, `comparison1`, `value1`, `key2` and so on. */
export function comparisonsIn(query: Record<string, unknown>): Comparison[] {
  const numbers = new Set(
    Object.keys(query).flatMap((name) => PARAMETER.exec(name)?.[1] ?? []),
  );
  if (numbers.size === 0) throw invalidField('key1', 'is required');
  if (numbers.size > MAX_COMPARISONS)
    throw invalidField('key', `may be given at most ${MAX_COMPARISONS} times`);
  return [...numbers].map((number) => {
    const sent = Object.fromEntries(
      PARTS.map((part) => [part, query[part + number]]),
    );
    const {
      key,
      comparison = 'equal',
      value,
    } = withNumberedErrors(number, () => parseInput(ComparisonInput, sent));
    return { number, key, sign: signs[comparison], value };
  });
}

/**
 * Runs `read`, and names the fields in its errors as the client sent them, such as
 * `key2`. An error about one of the core's fields is attributed to the value.
 */
export function withNumberedErrors<Result>(
  number: string,
  read: () => Result,
): Result {
  try {
    return read();
  } catch (error) {
    const faults = error instanceof Problem && error.particulars.fields;
    if (!faults) throw error;
    throw invalidFields(
      faults.map(({ field, detail }) => ({
        field: (PARTS.includes(field) ? field : 'value') + number,
        detail,
      })),
    );
  }
}
