import type { Id } from '../../../platform/crypto/id.js';
import { iso } from '../../../platform/time.js';
import { SessionSearch } from '../../../session/session.inputs.js';
import { badParameter } from '../json-api/problems.js';
import { type Filter, idsIn, timeIn } from '../json-api/filter.js';
import { checkedSearch, type SearchQuery } from '../json-api/query.js';

const FILTERED = ['id', 'user', 'user.id', 'created'];

const LAST_TIME = Date.parse('9999-12-31T23:59:59.999Z');

/** Where each operator's range starts and stops, in milliseconds after the filter's value. */
const starts = new Map([
  ['eq', 0],
  ['gte', 0],
  ['gt', 1],
]);
const stops = new Map([
  ['eq', 1],
  ['lte', 1],
  ['lt', 0],
]);

export function toSessionSearch(
  { filters, sort, offset, limit }: SearchQuery,
  pool: Id,
): SessionSearch {
  const unknown = filters.find(({ path }) => !FILTERED.includes(path));
  if (unknown)
    throw badParameter(
      unknown.parameter,
      `must name one of: ${FILTERED.join(', ')}`,
    );
  if (!sort.every((key) => /^-?(created|id)$/.test(key))) {
    throw badParameter(
      'sort',
      'must be created or id, with - before it to descend',
    );
  }

  const created = filters.filter(({ path }) => path === 'created');
  const search = {
    pool,
    kind: 'external',
    carrier: 'lasting',
    offset,
    limit,
    id: idsIn(filters, 'id'),
    users: idsIn(filters, 'user', 'user.id'),
    createdSince: boundsOf(created, starts).at(-1),
    createdBefore: boundsOf(created, stops).at(0),
    // Ids sort by time, so both keys give one order.
    reverse: sort[0]?.startsWith('-'),
  };
  return checkedSearch(SessionSearch, search, {
    id: 'filter[id]',
    users: 'filter[user]',
    createdSince: 'filter[created]',
    createdBefore: 'filter[created]',
  });
}

/** The times that the filters set on one side of the range, earliest first. */
function boundsOf(filters: Filter[], shifts: Map<string, number>): string[] {
  return filters
    .flatMap(({ parameter, operator, values: [value = '', ...more] }) => {
      if (operator === 'ne' || more.length > 0) {
        throw badParameter(
          parameter,
          'takes one time, with eq, lt, lte, gt or gte',
        );
      }
      const shift = shifts.get(operator);
      return shift === undefined
        ? []
        : iso(
            Math.min(Date.parse(timeIn(parameter, value)) + shift, LAST_TIME),
          );
    })
    .sort();
}
