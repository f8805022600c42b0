import { TenantOrPoolSearch } from '../app/tenant-or-pool.js';
import type { Id } from '../platform/crypto/id.js';
import type { Order } from '../platform/database/paging.js';
import { Patterns } from '../platform/database/text-match.js';
import { Choice, Flag, List, Ref, Text } from '../platform/input/fields.js';
import { Time } from '../platform/input/time-field.js';
import { checkFilter } from './attribute-filter.js';
import { checkSortKey } from './sort-keys.js';
import {
  type User,
  type UserKind,
  userKinds,
  type UserStatus,
  userStatuses,
} from './user.entity.js';

export const userOrders = {
  createdAt: { by: 'createdAt' },
  '-createdAt': { by: 'createdAt', descending: true },
  modifiedAt: { by: 'modifiedAt' },
  '-modifiedAt': { by: 'modifiedAt', descending: true },
  nickname: { by: 'sortName' },
  '-nickname': { by: 'sortName', descending: true },
} satisfies Record<string, Order<User>>;

const optional = true;

/** Every API translates its search into this one. A user must match all of its fields. */
export class UserSearch extends TenantOrPoolSearch {
  @Text({ prompt: 'Start of an address or a name', max: 254, optional })
  q?: string;

  @Text({
    prompt: 'Start of an e-mail address',
    max: 254,
    optional,
    unlisted: true,
  })
  emailPrefix?: string;

  @Text({ prompt: 'Start of a name', max: 200, optional, unlisted: true })
  namePrefix?: string;

  @Text({ prompt: 'E-mail address', max: 254, optional })
  email?: string;

  @Text({ prompt: "A device's client id", max: 200, optional, unlisted: true })
  clientId?: string;

  @Text({ prompt: 'User name', max: 100, optional, unlisted: true })
  username?: string;

  @Text({
    prompt: 'Id at the source of an import',
    max: 255,
    optional,
    unlisted: true,
  })
  sourceId?: string;

  @Patterns('E-mail address', 254)
  emails?: string[];

  @Patterns('Given name')
  givenName?: string[];

  @Patterns('Family name')
  familyName?: string[];

  @Flag({ prompt: "Staff, or else apps' users", optional, unlisted: true })
  staff?: boolean;

  @Choice(userKinds, { prompt: 'Any kind but', optional, unlisted: true })
  kindNot?: UserKind;

  @Choice(userStatuses, { prompt: 'Status', optional })
  status?: UserStatus;

  @Choice(userKinds, { prompt: 'Kind', optional })
  kind?: UserKind;

  @Time({ prompt: 'Created at or after', optional })
  createdSince?: string;

  @Time({ prompt: 'Created before', optional })
  createdBefore?: string;

  @Time({ prompt: 'Changed at or after', optional, unlisted: true })
  modifiedSince?: string;

  @Time({ prompt: 'Changed before', optional, unlisted: true })
  modifiedBefore?: string;

  @Ref({ prompt: 'Group', optional, unlisted: true })
  group?: Id;

  /** Users who hold the role directly. */
  @Ref({ prompt: 'Role', optional, unlisted: true })
  role?: Id;

  @Choice(Object.keys(userOrders), { prompt: 'Sort by', optional })
  sort?: keyof typeof userOrders;

  /** If set, `sort` is ignored. */
  @List({
    prompt: 'Sort keys, such as -attributes.plan.seats',
    maxItems: 5,
    max: 500,
    check: checkSortKey,
    optional,
    unlisted: true,
  })
  orderBy?: string[];

  @List({ prompt: 'Tags, one a line', maxItems: 10, max: 60, optional })
  tag?: string[];

  @List({
    prompt: 'Attributes, such as plan.seats>=5',
    maxItems: 10,
    max: 1000,
    check: checkFilter,
    optional,
  })
  attribute?: string[];
}

const NO_FILTERS = [
  'cursor',
  'limit',
  'offset',
  'reverse',
  'sort',
  'orderBy',
  'tenant',
  'within',
  'app',
  'pool',
];

/** Each of these finds a few users at most, through an index. */
const EXACT = ['id', 'email', 'username', 'clientId', 'sourceId'];

/** The names of the search's fields that filter users, other than by tenant or pool. */
export function filtersOf(search: UserSearch): string[] {
  return Object.entries(search).flatMap(([name, value]) =>
    value === undefined || NO_FILTERS.includes(name) ? [] : name,
  );
}

export function isExact(filters: string[]): boolean {
  return filters.length > 0 && filters.every((name) => EXACT.includes(name));
}

export function isInUsualOrder({ sort, orderBy, offset }: UserSearch): boolean {
  return !sort && !orderBy && !offset;
}
