import { Injectable } from '@nestjs/common';
import { isDeepStrictEqual } from 'node:util';
import { RoleChange } from '../../../access/access.inputs.js';
import { NO_ROLE } from '../../../access/role.entity.js';
import { RoleService } from '../../../access/role.service.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { TenantTree } from '../../../tenant/tenant-tree.js';
import { BASE_ROLE } from './built-in-roles.js';
import { RoleScopeFields } from './role.inputs.js';
import { ALL } from './role.presenter.js';

type LendingTerms = Pick<RoleChange, 'shareable' | 'lenders' | 'lendableIn'>;

/** Turns a user role's scopes into the terms on which it may be lent. */
@Injectable()
export class RoleScopes {
  constructor(
    private readonly roles: RoleService,
    private readonly tree: TenantTree,
  ) {}

  /** Returns terms only for the lists that differ from the current ones. */
  async termsFor(
    caller: Caller,
    { roles, projects }: RoleScopeFields,
    current: RoleScopeFields = {},
  ): Promise<LendingTerms> {
    const terms: LendingTerms = {};
    if (roles && !isDeepStrictEqual(roles, current.roles)) {
      for (const id of added(roles, current.roles)) {
        if (id !== BASE_ROLE) await this.roles.read(caller, id);
      }
      terms.shareable = true;
      terms.lenders = roles.includes(ALL)
        ? null
        : roles.map((id) => (id === BASE_ROLE ? NO_ROLE : id));
    }
    if (projects && !isDeepStrictEqual(projects, current.projects)) {
      for (const id of added(projects, current.projects))
        await this.tree.locate(caller, 'scopes.projects', id);
      terms.lendableIn = projects.includes(ALL) ? null : projects;
    }
    return terms;
  }
}

/**
 * Only newly added ids are checked. An id that is already listed may name something that
 * has since been deleted, which must not block a change.
 */
function added(ids: string[], current: string[] = []): string[] {
  return ids.filter((id) => id !== ALL && !current.includes(id));
}
