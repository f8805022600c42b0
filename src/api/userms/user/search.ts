import { isSameIdentifier } from '../../../identity/identifier.js';
import { invalidField } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { Time } from '../../../platform/input/time-field.js';
import { parseFilter } from '../../../user/attribute-filter.js';
import { UserSearch } from '../../../user/user-search.js';
import { type Comparison, withNumberedErrors } from './comparisons.js';
import { idIn } from './uuid.js';

/** The search so far, narrowed by one more comparison. */
type Narrow = (search: UserSearch, comparison: Comparison) => UserSearch;

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

class TimeInput {
  @Time({ prompt: 'Value' })
  value!: string;
}

const columns = new Map<string, Narrow>([
  ['id', byId],
  ['uuid', byId],
  ['email', byEmail],
  ['created_at', byTime('createdSince', 'createdBefore')],
  ['updated_at', byTime('modifiedSince', 'modifiedBefore')],
]);

/** The search for the users who meet every comparison. */
export function searchFor(comparisons: Comparison[]): UserSearch {
  return comparisons.reduce<UserSearch>((soFar, comparison) => {
    const narrow = columns.get(comparison.key) ?? byAttribute;
    return withNumberedErrors(comparison.number, () =>
      parseInput(UserSearch, narrow(soFar, comparison)),
    );
  }, {});
}

function byId(search: UserSearch, comparison: Comparison): UserSearch {
  const id = idIn(equalTo(comparison));
  return { ...search, id: id && (search.id?.includes(id) ?? true) ? [id] : [] };
}

function byEmail(search: UserSearch, comparison: Comparison): UserSearch {
  const value = equalTo(comparison).trim();
  const isPossible =
    value !== '' &&
    isSameIdentifier({ type: 'email', value }, search.email ?? value);
  return isPossible ? { ...search, email: value } : { ...search, id: [] };
}

function equalTo({ key, sign, value }: Comparison): string {
  if (sign !== '=')
    throw invalidField('comparison', `must be equal for ${key}`);
  return value;
}

/** The core's time ranges include their start, exclude their end, and are in milliseconds. */
function byTime(
  since: 'createdSince' | 'modifiedSince',
  before: 'createdBefore' | 'modifiedBefore',
): Narrow {
  return (search, { key, sign, value }) => {
    if (sign === '!=')
      throw invalidField('comparison', `cannot be not_equal for ${key}`);
    const time = Date.parse(parseInput(TimeInput, { value }).value);
    const start = {
      '=': time,
      '>=': time,
      '>': time + 1,
      '<': null,
      '<=': null,
    }[sign];
    const end = {
      '=': time + 1,
      '<=': time + 1,
      '<': time,
      '>': null,
      '>=': null,
    }[sign];
    return {
      ...search,
      [since]: tighter(Math.max, search[since], start),
      [before]: tighter(Math.min, search[before], end),
    };
  };
}

function tighter(
  pick: (one: number, other: number) => number,
  current: string | undefined,
  time: number | null,
): string | undefined {
  if (time === null) return current;
  return new Date(
    current ? pick(Date.parse(current), time) : time,
  ).toISOString();
}

function byAttribute(
  search: UserSearch,
  { key, sign, value }: Comparison,
): UserSearch {
  const path = key.replace(/^uattr\./, '');
  const isConstant =
    ['=', '!='].includes(sign) && ['true', 'false', 'null'].includes(value);
  // Any other text is quoted, so that nothing in it is read as the filter's syntax.
  const filter =
    path +
    sign +
    (isConstant || NUMBER.test(value) ? value : JSON.stringify(value));
  if (parseFilter(filter)?.path !== path)
    throw invalidField(
      'key',
      'must be a column or a path into uattr, without <, > or =',
    );
  return { ...search, attribute: [...(search.attribute ?? []), filter] };
}
