import { Injectable } from '@nestjs/common';
import { RoleSearch } from '../../../access/access.inputs.js';
import { RoleService } from '../../../access/role.service.js';
import { ManageShares } from '../../../flows/access/manage-shares.js';
import { notFound } from '../../../platform/errors/problem.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { can } from '../../../platform/policy/can.js';
import { actorTypeOf, ownUserId } from '../actor.js';
import { Listed } from '../http/responses.js';
import { clausesIn, filterOn, isAmong } from '../http/filter.js';
import {
  idsIn,
  ItemQuery,
  ListQuery,
  pageAfter,
  selectionOf,
} from '../http/queries.js';
import { builtInRoles } from './built-in-roles.js';
import {
  builtInDocument,
  type RoleDocument,
  roleDocument,
} from './role.presenter.js';

/** Reads roles: an operator sees the account's, and a user those that they may share. */
@Injectable()
export class RoleCatalogue {
  constructor(
    private readonly roles: RoleService,
    private readonly shares: ManageShares,
  ) {}

  async list(caller: Caller, query: ListQuery): Promise<Listed<RoleDocument>> {
    const { name } = filterOn(['name'], clausesIn(query.filter));
    const ids = idsIn(query);
    const isWanted = (role: RoleDocument): boolean =>
      isAmong(role.name, name) && (ids?.includes(role.id) ?? true);
    if (seesOnlyLendable(caller)) {
      const roles = (await this.lendable(caller)).filter(isWanted);
      const { offset, limit, reverse } = selectionOf(query);
      return new Listed(
        (reverse ? roles.reverse() : roles).slice(offset, offset + limit),
        roles.length,
        query,
      );
    }
    const builtIn = builtInRoles.map(builtInDocument).filter(isWanted);
    const { items, total } = await pageAfter(builtIn, query, async (slice) => {
      const page = await this.roles.list(
        caller,
        parseInput(RoleSearch, { ...selectionOf(query), ...slice, name }),
      );
      return {
        total: page.total,
        items: page.items.map(({ role }) => roleDocument(role, query)),
      };
    });
    return new Listed(items, total, query);
  }

  async read(
    caller: Caller,
    id: string,
    query: ItemQuery,
  ): Promise<RoleDocument> {
    if (seesOnlyLendable(caller)) {
      const role = (await this.lendable(caller)).find((one) => one.id === id);
      if (!role) throw notFound('role');
      return role;
    }
    if (!builtInRoles.includes(id))
      return roleDocument((await this.roles.read(caller, id)).role, query);
    await this.checkMayReadBuiltIn(caller);
    return builtInDocument(id);
  }

  /** A caller may read the built-in roles if the core lets them list roles. */
  async checkMayReadBuiltIn(caller: Caller): Promise<void> {
    await this.roles.list(caller, { id: [] });
  }

  /**
   * The roles that the user may share. Their scopes are left out, since those name
   * projects and roles that the user may not see.
   */
  private async lendable(caller: Caller): Promise<RoleDocument[]> {
    const { lendable } = await this.shares.list(caller, ownUserId(caller), {
      limit: 1,
    });
    return lendable.map((role) => roleDocument(role));
  }
}

function seesOnlyLendable(caller: Caller): boolean {
  return actorTypeOf(caller) === 'userInApp' && !can(caller, 'role.list');
}
