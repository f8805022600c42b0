import type { SelectQueryBuilder } from 'typeorm';
import { inTenantOrPool } from '../app/tenant-or-pool.js';
import {
  type Bind,
  binderOf,
  matchesAny,
  startsWith,
} from '../platform/database/text-match.js';
import { foldCase } from '../platform/input/fold-case.js';
import { withoutInvisible } from '../platform/input/invisible.js';
import { phoneStartsFor } from '../platform/input/phone-number.js';
import { type AttributeFilter, parseFilter } from './attribute-filter.js';
import { attributeTerm, nameKey, PAST_STRINGS } from './terms.js';
import type { UserSearch } from './user-search.js';
import type { User } from './user.entity.js';

/** Narrows a query on `user` to those whom a search asks for. */
export function matching(
  query: SelectQueryBuilder<User>,
  search: UserSearch,
): SelectQueryBuilder<User> {
  const bind = binderOf(query);
  const filters = (search.attribute ?? []).flatMap(
    (text) => parseFilter(text) ?? [],
  );
  const conditions = [
    ...onColumns(search, bind),
    ...onTexts(search, bind),
    ...onAccess(search, bind),
    ...filters.map((filter) => onAttribute(filter, bind)),
  ];
  for (const condition of conditions) {
    if (condition) query.andWhere(`(${condition})`);
  }
  return inTenantOrPool(query, search);
}

function onColumns(search: UserSearch, bind: Bind): (string | undefined)[] {
  const time = (test: string, text?: string): string | undefined =>
    text && `${test} ${bind(Date.parse(text))}`;
  return [
    search.status && `user.status = ${bind(search.status)}`,
    search.kind && `user.kind = ${bind(search.kind)}`,
    search.sourceId && `user.sourceId = ${bind(search.sourceId)}`,
    search.kindNot && `user.kind <> ${bind(search.kindNot)}`,
    search.staff === undefined
      ? undefined
      : `user.poolId ${search.staff ? '=' : '<>'} user.tenantId`,
    search.givenName && matchesAny('user.givenName', search.givenName, bind),
    search.familyName && matchesAny('user.familyName', search.familyName, bind),
    time('user.createdAt >=', search.createdSince),
    time('user.createdAt <', search.createdBefore),
    time('user.modifiedAt >=', search.modifiedSince),
    time('user.modifiedAt <', search.modifiedBefore),
  ];
}

function onTexts(search: UserSearch, bind: Bind): (string | undefined)[] {
  const {
    q,
    emailPrefix,
    namePrefix,
    email,
    emails,
    username,
    clientId,
    tag = [],
  } = search;
  const starts = (column: string, text: string): string =>
    startsWith(column, text, bind);
  const name = (text: string): string =>
    byTerm(`field = 'name' AND ${starts('text', nameKey(text))}`);
  // A union uses each part's index. With OR, every user would be tested.
  const anything = (text: string): string =>
    `SELECT userId FROM (${[
      name(text),
      byIdentity(`type <> 'clientId' AND ${starts('lookup', folded(text))}`),
      ...phoneStartsFor(text).map((start) =>
        byIdentity(`type = 'phone' AND ${starts('lookup', start)}`),
      ),
      byIdentity(`type = 'clientId' AND ${starts('lookup', text)}`),
    ].join(' UNION ')}) hits`;
  return [
    q && among(anything(q)),
    emailPrefix &&
      inIdentities(
        `type = 'email' AND ${starts('lookup', folded(emailPrefix))}`,
      ),
    namePrefix && among(name(namePrefix)),
    email && inIdentities(`type = 'email' AND lookup = ${bind(email)}`),
    emails &&
      inIdentities(`type = 'email' AND ${matchesAny('lookup', emails, bind)}`),
    username &&
      inIdentities(`type = 'username' AND lookup = ${bind(folded(username))}`),
    clientId &&
      inIdentities(`type = 'clientId' AND lookup = ${bind(clientId)}`),
    ...tag.map((one) => inTerms(`field = 'tag' AND text = ${bind(one)}`)),
  ];
}

function folded(identifier: string): string {
  return foldCase(withoutInvisible(identifier));
}

function onAccess(
  { group, role }: UserSearch,
  bind: Bind,
): (string | undefined)[] {
  return [
    group &&
      `user.id IN (SELECT userId FROM membership WHERE groupId = ${bind(group)})`,
    role &&
      `user.id IN (SELECT userId FROM role_holder WHERE roleId = ${bind(role)})`,
  ];
}

/** Numbers compare with numbers, and strings with strings, by code point. */
function onAttribute(filter: AttributeFilter, bind: Bind): string {
  const field = `field = ${bind(attributeTerm(filter.path, null).field)}`;
  if ('values' in filter) {
    const terms = filter.values.map((value) =>
      attributeTerm(filter.path, value),
    );
    const tests = (['text', 'number'] as const).flatMap((column) => {
      const values = terms.flatMap((term) => term[column] ?? []);
      return values.length > 0 ? `${column} IN ${bind(values)}` : [];
    });
    const isAmong = inTerms(`${field} AND (${tests.join(' OR ') || '1 = 0'})`);
    return filter.is === 'in' ? isAmong : `NOT (${isAmong})`;
  }
  const { text, number } = attributeTerm(filter.path, filter.value);
  return inTerms(
    text === null
      ? `${field} AND number ${filter.is} ${bind(number)}`
      : `${field} AND text ${filter.is} ${bind(text)} AND text < ${bind(PAST_STRINGS)}`,
  );
}

function inTerms(condition: string): string {
  return among(byTerm(condition));
}

function inIdentities(condition: string): string {
  return among(byIdentity(condition));
}

function among(userIds: string): string {
  return `user.id IN (${userIds})`;
}

function byTerm(condition: string): string {
  return `SELECT userId FROM user_term WHERE ${condition}`;
}

/** Anyone can add a further address, so a search ignores that address until it is verified. */
function byIdentity(condition: string): string {
  return `SELECT userId FROM identity WHERE ${condition} AND (isPrimary = 1 OR verifiedAt IS NOT NULL)`;
}
