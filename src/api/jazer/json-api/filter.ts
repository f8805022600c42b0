import type { Id } from '../../../platform/crypto/id.js';
import { checkId } from '../../../platform/input/fields.js';
import { inUtc, NOT_A_TIME } from '../dates.js';
import { badParameter } from './problems.js';
import type { Parameter } from './parameter.js';

const operators = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'in'] as const;

/** The core takes 100 values, and each one here may become two: a number and a text. */
const MAX_VALUES = 50;

/** One `filter[…]` parameter. */
export interface Filter {
  parameter: string;
  /** The field's path, joined by dots, whether it was sent with dots or with brackets. */
  path: string;
  /** With `eq`, any one value may match. With the other operators, every value must match. */
  operator: Exclude<(typeof operators)[number], 'in'>;
  values: string[];
}

/** Reads `filter[plan][seats][gte]`, `filter[plan.seats]` or `filter[joined][lt][$date]`. */
export function readFilter({ name, keys, values }: Parameter): Filter {
  const isDate = keys.at(-1) === '$date';
  const steps = isDate ? keys.slice(0, -1) : keys;
  const operator = operators.find(
    (one) => steps.length > 1 && one === steps.at(-1),
  );
  const path = (operator ? steps.slice(0, -1) : steps).join('.');
  if (!path.trim()) throw badParameter(name, 'must name a field');

  const texts =
    operator === 'in' ? values.flatMap((value) => value.split(',')) : values;
  if (texts.length > MAX_VALUES)
    throw badParameter(name, `must have at most ${MAX_VALUES} values`);
  return {
    parameter: name,
    path,
    operator: !operator || operator === 'in' ? 'eq' : operator,
    values: isDate ? texts.map((text) => timeIn(name, text)) : texts,
  };
}

/** A filter's value as a time in UTC. */
export function timeIn(parameter: string, text: string): string {
  const time = inUtc(text);
  if (time) return time;
  throw badParameter(parameter, NOT_A_TIME);
}

/** The ids that every filter on these paths allows, or undefined if there is none. */
export function idsIn(filters: Filter[], ...paths: string[]): Id[] | undefined {
  const [first, ...others] = filters
    .filter(({ path }) => paths.includes(path))
    .map(({ parameter, operator, values }) => {
      if (operator !== 'eq')
        throw badParameter(parameter, 'can only use eq or in');
      const ids = values.flatMap((value) => value.toLowerCase().split(','));
      const fault = ids.map(checkId).find(Boolean);
      if (fault) throw badParameter(parameter, fault);
      return ids;
    });
  return first?.filter((id) => others.every((ids) => ids.includes(id)));
}
