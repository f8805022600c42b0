import type { SortKey } from '../platform/database/paging.js';
import type { Bind } from '../platform/database/text-match.js';
import { attributeTerm } from './terms.js';

const ATTRIBUTE = 'attributes.';

const identity = (type: string): string =>
  `(SELECT MIN(i.lookup) FROM identity i WHERE i.userId = user.id AND i.type = '${type}' AND i.isPrimary = 1)`;

const expressions = new Map([
  ['id', '(user.id)'],
  ['createdAt', '(user.createdAt)'],
  ['modifiedAt', '(user.modifiedAt)'],
  ['nickname', '(user.sortName)'],
  ['status', '(user.status)'],
  ['email', identity('email')],
  ['username', identity('username')],
  ['clientId', identity('clientId')],
]);

export function checkSortKey(text: string): string | null {
  const name = text.replace(/^-/, '');
  return expressions.has(name) ||
    (name.startsWith(ATTRIBUTE) && name !== ATTRIBUTE)
    ? null
    : `must be ${[...expressions.keys()].join(', ')} or like ${ATTRIBUTE}plan.seats, with - before it to descend`;
}

/**
 * In a sort by an attribute, users without it come first, then numbers, strings and
 * other values.
 */
export function sortKeysOf(texts: string[], bind: Bind): SortKey[] {
  return texts.flatMap((text) => {
    const descending = text.startsWith('-');
    const name = text.slice(descending ? 1 : 0);
    const known = expressions.get(name);
    if (known) return { expression: known, descending };
    const { field } = attributeTerm(name.slice(ATTRIBUTE.length), null);
    return ['text', 'number'].map((column) => ({
      expression: `(SELECT MIN(t.${column}) FROM user_term t WHERE t.userId = user.id AND t.field = ${bind(field)})`,
      descending,
    }));
  });
}
