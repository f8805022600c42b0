import { Injectable } from '@nestjs/common';
import { grantMapIn } from '../../../access/access.inputs.js';
import { RoleService } from '../../../access/role.service.js';
import { Accounts, type Subject } from '../../../flows/caller/accounts.js';
import { Atomically } from '../../../flows/caller/atomically.js';
import { SetPrivileges } from '../../../flows/access/set-privileges.js';
import { SetRoles } from '../../../flows/access/set-roles.js';
import type { Id } from '../../../platform/crypto/id.js';
import {
  invalidField,
  notFound,
  Problem,
} from '../../../platform/errors/problem.js';
import { Ignores, Text } from '../../../platform/input/fields.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { can } from '../../../platform/policy/can.js';
import {
  fromGrantMap,
  toGrantMap,
} from '../../../platform/policy/grant-map.js';
import type { Grant } from '../../../platform/policy/holdings.js';
import { TenantTree } from '../../../tenant/tenant-tree.js';
import { UserSearch } from '../../../user/user-search.js';
import { Listed } from '../http/responses.js';
import { changesTo } from '../http/changes.js';
import { clausesIn, filterOn } from '../http/filter.js';
import { ListQuery, selectionOf } from '../http/queries.js';
import { ADMIN_ROLE, BASE_ROLE, EMPTY_ROLE } from '../role/built-in-roles.js';
import { isUserRole } from '../role/role.presenter.js';
import { Operators } from './operators.js';

export interface AccountAccessDocument {
  /** An operator belongs to one account, so their id serves for the access too. */
  id: Id;
  account: Id;
  operator: Id;
  /** Shown only to a caller who may read the operator's roles and privileges. */
  role?: string;
}

@Ignores('id', 'account', 'operator')
class AccountAccessFields {
  @Text({ prompt: 'Role', max: 24, optional: true })
  role?: string;
}

/** Which role each operator of an account has. */
@Injectable()
export class AccountAccesses {
  constructor(
    private readonly accounts: Accounts,
    private readonly operators: Operators,
    private readonly roles: RoleService,
    private readonly setRoles: SetRoles,
    private readonly setPrivileges: SetPrivileges,
    private readonly tree: TenantTree,
    private readonly atomically: Atomically,
  ) {}

  async list(
    caller: Caller,
    account: Id,
    query: ListQuery,
  ): Promise<Listed<AccountAccessDocument>> {
    await this.tree.locate(caller, 'account', account);
    filterOn([], clausesIn(query.filter));
    const search = parseInput(UserSearch, {
      ...selectionOf(query),
      tenant: account,
      staff: true,
      kind: 'person',
    });
    const { items, total } = await this.accounts.list(caller, search);
    return new Listed(
      items.map((operator) => accessOf(caller, operator)),
      total,
      query,
    );
  }

  async read(
    caller: Caller,
    account: Id,
    id: Id,
  ): Promise<AccountAccessDocument> {
    return accessOf(caller, await this.find(caller, account, id));
  }

  update(
    caller: Caller,
    account: Id,
    id: Id,
    body: unknown,
  ): Promise<AccountAccessDocument> {
    return this.atomically.holding('user', id, async () => {
      const operator = await this.find(caller, account, id);
      const { role } = changesTo(
        accessOf(caller, operator),
        AccountAccessFields,
        body,
      );
      if (!role) return accessOf(caller, operator);
      await this.assignRole(caller, operator, role);
      const changed = await this.find(caller, account, id);
      checkHoldsOnly(changed, role);
      return accessOf(caller, changed);
    });
  }

  private async assignRole(
    caller: Caller,
    operator: Subject,
    role: string,
  ): Promise<void> {
    const { id } = operator.user;
    const { own } = await this.setPrivileges.read(
      caller,
      id,
      'user.set-privileges',
    );
    if (rolesOf(operator).length > 1) {
      throw new Problem(
        'conflict',
        `This operator holds several roles. Change them at /user/${id}/role.`,
      );
    }
    const roles =
      role === ADMIN_ROLE || role === EMPTY_ROLE
        ? []
        : [await this.operatorRole(caller, role)];
    const others = fromGrantMap(own).filter((grant) => !isAdminGrant(grant));
    const grants = role === ADMIN_ROLE ? [...others, ADMIN_GRANT] : others;
    await this.setRoles.replace(caller, id, { roles }, undefined);
    await this.setPrivileges.replace(
      caller,
      id,
      grantMapIn(toGrantMap(grants)),
    );
  }

  private async operatorRole(caller: Caller, id: string): Promise<Id> {
    if (
      id !== BASE_ROLE &&
      !isUserRole((await this.roles.read(caller, id)).role)
    )
      return id;
    throw invalidField('role', 'must be a role for operators');
  }

  private async find(caller: Caller, account: Id, id: Id): Promise<Subject> {
    const operator = await this.operators.find(caller, id);
    if (operator.user.tenantId !== account) throw notFound('user');
    return operator;
  }
}

const ADMIN_GRANT: Grant = { privilege: 'admin', resource: '*' };

function isAdminGrant({ privilege, resource }: Grant): boolean {
  return (
    privilege === ADMIN_GRANT.privilege && resource === ADMIN_GRANT.resource
  );
}

function rolesOf({ holdings }: Subject): string[] {
  const isAdmin = holdings.grants.some(
    (grant) => !grant.role && isAdminGrant(grant),
  );
  return [
    ...(isAdmin ? [ADMIN_ROLE] : []),
    ...holdings.roles.map(({ id }) => id),
  ];
}

/**
 * A role that comes through a group cannot be removed here. The request is refused, so
 * that it does not seem to have removed the role.
 */
function checkHoldsOnly(operator: Subject, role: string): void {
  if (rolesOf(operator).every((held) => held === role)) return;
  throw new Problem(
    'conflict',
    'This operator has their role through a group. Take them out of it first.',
  );
}

function accessOf(caller: Caller, operator: Subject): AccountAccessDocument {
  const { id, tenantId } = operator.user;
  const [role = EMPTY_ROLE] = rolesOf(operator);
  return {
    id,
    account: tenantId,
    operator: id,
    role: can(caller, 'user.read-access', operator.target) ? role : undefined,
  };
}
