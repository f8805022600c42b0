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
  ALL_HINT_BITS,
  type Assignment,
  AssignmentRepository,
} from './assignment.repository.js';

interface UserHoldings extends Holdings {
  /**
   * The powers that someone would get by taking over this account: the user's own,
   * and those of the roles lent to the user.
   */
  rank: Power[];
}

export interface UserWithHint extends UserIds {
  /** The value of `HOLDINGS_HINT` when the user was read. If it is 0, no query is needed. */
  holdingsHint?: number;
}

const NOTHING: UserHoldings = { ...noHoldings, rank: [] };

/** Adds up what users hold directly, through roles and through groups. */
@Injectable()
export class HoldingsService {
  private readonly batched: (user: UserWithHint) => Promise<UserHoldings>;

  constructor(
    private readonly assignments: AssignmentRepository,
    private readonly grantRows: GrantRepository,
    private readonly grants: GrantService,
    private readonly tree: TenantTree,
    database: Database,
  ) {
    this.batched = database.batched((users) => this.of(users));
  }

  ofOne(user: UserWithHint): Promise<UserHoldings> | UserHoldings {
    return user.holdingsHint === 0 ? NOTHING : this.batched(user);
  }

  /** A look-up for each of these users, in a fixed number of queries. */
  async of(all: UserWithHint[]): Promise<(user: UserIds) => UserHoldings> {
    const users = all.filter(({ holdingsHint }) => holdingsHint !== 0);
    if (users.length === 0) return () => NOTHING;
    const userIds = users.map(({ id }) => id);
    const assignments = await this.assignments.of(
      userIds,
      users.reduce(
        (bits, { holdingsHint = ALL_HINT_BITS }) => bits | holdingsHint,
        0,
      ),
    );
    const stored = await this.grantRows.heldBy([
      ...userIds,
      ...assignments.flatMap(({ role, group }) =>
        [role?.id ?? [], group?.id ?? []].flat(),
      ),
    ]);
    const withReach = await this.grants.reachResolver(
      [...stored.values()].flat(),
    );
    const paths = await this.tree.pathsOf(
      users.map(({ tenantId }) => tenantId),
    );
    const assignmentsOf = grouped(assignments, ({ userId }) => userId);
    return ({ id, tenantId }) => {
      const path = paths.get(tenantId);
      return path && stored.has(id)
        ? addUp(id, assignmentsOf.get(id) ?? [], (holderId) =>
            withReach(stored.get(holderId) ?? [], path),
          )
        : NOTHING;
    };
  }
}

function addUp(
  userId: Id,
  assignments: Assignment[],
  grantsOf: (holderId: Id) => HeldGrant[],
): UserHoldings {
  const own = assignments.filter(({ isBorrowed }) => !isBorrowed);
  const groups = distinct(own.flatMap(({ group }) => group ?? []));
  // A role that is held in several ways counts once, by the most direct.
  const roleAssignments = distinct(
    own.flatMap(({ role, group, rules }) =>
      role ? [{ id: role.id, role, group, rules }] : [],
    ),
  );
  const grants = [
    ...grantsOf(userId),
    ...groups.flatMap((group) =>
      grantsOf(group.id).map((grant) => ({ ...grant, group })),
    ),
    ...roleAssignments.flatMap(({ role, group }) =>
      grantsOf(role.id).map((grant) => ({ ...grant, role, group })),
    ),
  ];
  const powers = powersIn(grants);
  const borrowed = assignments.flatMap(({ role, isBorrowed }) =>
    isBorrowed && role ? grantsOf(role.id) : [],
  );
  return {
    grants,
    powers,
    rules: (roleAssignments.length > 0 ? roleAssignments : own).flatMap(
      ({ rules, role, group }) =>
        rules.map((rule) => ({ ...rule, role, group })),
    ),
    roles: roleAssignments.map(({ role }) => role),
    groups,
    rank: [...powers, ...powersIn(borrowed)],
  };
}

function distinct<Item extends { id: Id }>(items: Item[]): Item[] {
  const first = new Map<Id, Item>();
  for (const item of items) first.set(item.id, first.get(item.id) ?? item);
  return [...first.values()];
}
