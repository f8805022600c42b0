import type { Id } from '../../../platform/crypto/id.js';
import {
  checkStorable,
  isScalar,
  type Scalar,
} from '../../../platform/input/json.js';
import { UserSearch } from '../../../user/user-search.js';
import { badParameter } from '../json-api/problems.js';
import { type Filter, idsIn } from '../json-api/filter.js';
import { checkedSearch, type SearchQuery } from '../json-api/query.js';

const signs = { lt: '<', lte: '<=', gt: '>', gte: '>=' };

export function toUserSearch(
  { filters, sort, offset, limit }: SearchQuery,
  pool: Id,
): UserSearch {
  const search = {
    pool,
    kind: 'external',
    offset,
    limit,
    id: idsIn(filters, 'id'),
    attribute: filters
      .filter(({ path }) => path !== 'id')
      .flatMap(conditionsOf),
    orderBy: sort.length > 0 ? sort.map(sortKeyOf) : undefined,
  };
  return checkedSearch(UserSearch, search, {
    id: 'filter[id]',
    orderBy: 'sort',
  });
}

function sortKeyOf(key: string): string {
  const [, sign = '', name] = /^(-?)([^-].*)$/.exec(key) ?? [];
  if (!name)
    throw badParameter(
      'sort',
      'must list names, each with - before it to descend',
    );
  return name === 'id' ? key : `${sign}attributes.${name}`;
}

/**
 * A filter as conditions in the core's syntax. Values are written as JSON, so that none
 * can be mistaken for an operator or a list.
 */
function conditionsOf({ parameter, path, operator, values }: Filter): string[] {
  if (/[<>=!]/.test(path))
    throw badParameter(parameter, 'must not have <, >, = or ! in its name');
  if (operator === 'eq')
    return [`${path} in ${JSON.stringify(values.flatMap(readingsOf))}`];
  return values.map((text) => {
    const [value] = readingsOf(text);
    if (operator === 'ne')
      return `${path}!=${typeof value === 'string' ? JSON.stringify(value) : text}`;
    const bound =
      typeof value === 'number' || typeof value === 'string' ? value : text;
    return `${path}${signs[operator]}${JSON.stringify(bound)}`;
  });
}

/**
 * The values that a query's text may stand for. 1234 may be a number or a string, such as
 * a postal code, while "1234" in quotes is only the string.
 */
function readingsOf(text: string): Scalar[] {
  try {
    const value: unknown = JSON.parse(text);
    checkStorable(value);
    if (typeof value === 'string') return [value];
    return isScalar(value) ? [value, text] : [text];
  } catch {
    return [text];
  }
}
