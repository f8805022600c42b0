import type { Id } from '../../../platform/crypto/id.js';
import { List, Ref } from '../../../platform/input/fields.js';
import { UserSearch } from '../../../user/user-search.js';
import {
  EntityInput,
  Line,
  NoGroups,
  type Status,
  StatusField,
} from '../fields.js';
import { Filter, isReversed, ListQuery } from '../listing.js';

/** What users and devices have in common. */
export class MemberFields extends EntityInput {
  @Line(200)
  displayName?: string | null;

  @StatusField()
  status?: Status | null;

  @List({ prompt: 'Tags', maxItems: 100, max: 60, nullable: true })
  tagIds?: string[] | null;

  @NoGroups()
  groupIds?: [] | null;
}

/**
 * The core's sort key for each `sortParam`. The status order is reversed, because
 * `DISABLED` sorts before `ENABLED` while the core's `inactive` sorts after `active`.
 */
export const memberOrders = {
  id: 'id',
  createdOn: 'createdAt',
  modifiedOn: 'modifiedAt',
  status: '-status',
};

export class MemberQuery extends ListQuery {
  @Filter()
  matchTerm?: string;

  @Filter(60)
  tagId?: string;

  @Ref({ prompt: 'Group', optional: true })
  groupId?: Id;
}

export function searchFor(
  scopeId: Id,
  query: MemberQuery,
  order: string | undefined,
): UserSearch {
  return {
    pool: scopeId,
    q: query.matchTerm,
    tag: query.tagId ? [query.tagId] : undefined,
    group: query.groupId,
    orderBy: order ? [order] : undefined,
    reverse: isReversed(query),
  };
}
