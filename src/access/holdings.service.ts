import { Injectable } from '@nestjs/common';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { grouped } from '../platform/database/lists.js';
import {
  type HeldGrant,
  type Holdings,
  noHoldings,
  powersIn,
} from '../platform/policy/holdings.js';
import type { Power } from '../platform/policy/tenant-path.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { UserIds } from '../user/user.entity.js';
import { GrantRepository } from './grant.repository.js';
import { GrantService } from './grant.service.js';
import {
  ANY_WAY,
  type Assignment,
  AssignmentRepository,
} from './assignment.repository.js';

interface UserHoldings extends Holdings {
  /**
   * All that someone who took this user over could get: their own powers, and
   * those of the roles that they have been lent.
   */
  rank: Power[];
}

export interface UserWithHint extends UserIds {
  /** What `MAY_HOLD` said when the user was read. With 0, nothing more is asked. */
  mayHold?: number;
}

const NOTHING: UserHoldings = { ...noHoldings, rank: [] };

/** Adds up what users hold in their own name, through roles and through groups. */
@Injectable()
export class HoldingsService {
  private readonly batched: (user: UserWithHint) => Promise<UserHoldings>;

  constructor(
    private readonly ties: AssignmentRepository,
    private readonly grantRows: GrantRepository,
    private readonly grants: GrantService,
    private readonly tree: TenantTree,
    database: Database,
  ) {
    this.batched = database.batched((users) => this.of(users));
  }

  ofOne(user: UserWithHint): Promise<UserHoldings> | UserHoldings {
    return user.mayHold === 0 ? NOTHING : this.batched(user);
  }

  /** A look-up for each of these users, in a fixed number of queries. */
  async of(all: UserWithHint[]): Promise<(user: UserIds) => UserHoldings> {
    const users = all.filter(({ mayHold }) => mayHold !== 0);
    if (users.length === 0) return () => NOTHING;
    const userIds = users.map(({ id }) => id);
    const ties = await this.ties.of(
      userIds,
      users.reduce((bits, { mayHold = ANY_WAY }) => bits | mayHold, 0),
    );
    const stored = await this.grantRows.heldBy([
      ...userIds,
      ...ties.flatMap(({ role, group }) =>
        [role?.id ?? [], group?.id ?? []].flat(),
      ),
    ]);
    const place = await this.grants.reachResolver([...stored.values()].flat());
    const pathOf = await this.tree.pathsOf(
      users.map(({ tenantId }) => tenantId),
    );
    const tiesOf = grouped(ties, ({ userId }) => userId);
    return ({ id, tenantId }) =>
      stored.has(id)
        ? addUp(id, tiesOf.get(id) ?? [], (holderId) =>
            place(stored.get(holderId) ?? [], pathOf(tenantId)),
          )
        : NOTHING;
  }
}

function addUp(
  userId: Id,
  ties: Assignment[],
  grantsOf: (holderId: Id) => HeldGrant[],
): UserHoldings {
  const own = ties.filter(({ isBorrowed }) => !isBorrowed);
  const groups = distinct(own.flatMap(({ group }) => group ?? []));
  // A role that is held in several ways counts once, by the most direct.
  const roleTies = distinct(
    own.flatMap(({ role, group, rules }) =>
      role ? [{ id: role.id, role, group, rules }] : [],
    ),
  );
  const grants = [
    ...grantsOf(userId),
    ...groups.flatMap((group) =>
      grantsOf(group.id).map((grant) => ({ ...grant, group })),
    ),
    ...roleTies.flatMap(({ role, group }) =>
      grantsOf(role.id).map((grant) => ({ ...grant, role, group })),
    ),
  ];
  const powers = powersIn(grants);
  const borrowed = ties.flatMap(({ role, isBorrowed }) =>
    isBorrowed && role ? grantsOf(role.id) : [],
  );
  return {
    grants,
    powers,
    rules: (roleTies.length > 0 ? roleTies : own).flatMap(
      ({ rules, role, group }) =>
        rules.map((rule) => ({ ...rule, role, group })),
    ),
    roles: roleTies.map(({ role }) => role),
    groups,
    rank: [...powers, ...powersIn(borrowed)],
  };
}

function distinct<Item extends { id: Id }>(items: Item[]): Item[] {
  const first = new Map<Id, Item>();
  for (const item of items) first.set(item.id, first.get(item.id) ?? item);
  return [...first.values()];
}
