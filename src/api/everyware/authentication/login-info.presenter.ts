import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import type { HeldGrant } from '../../../platform/policy/holdings.js';
import { tenantAt } from '../../../platform/policy/tenant-path.js';
import { Session } from '../../../session/session.entity.js';
import { type Permission, permissionsIn } from '../permission.js';
import { presentToken, type TokenDocument } from './token.presenter.js';

interface HeldPermission {
  type: string;
  scopeId: Id;
  roleId?: Id;
  groupId?: Id;
  permission: Permission;
}

export interface LoginInfo {
  type: 'loginInfo';
  /** Left out if the caller sent a key directly, without logging in. */
  accessToken?: TokenDocument;
  accessPermissions: HeldPermission[];
  rolePermissions: HeldPermission[];
  groupPermissions: HeldPermission[];
  groupRolePermissions: HeldPermission[];
}

export function presentLoginInfo(
  caller: Caller,
  session?: Session,
  accessToken?: string,
): LoginInfo {
  const tenantId = tenantAt(caller.path);
  const held = heldPermissions(caller);
  const ofType = (type: string): HeldPermission[] =>
    held.filter((one) => one.type === type);
  return {
    type: 'loginInfo',
    accessToken:
      session && accessToken
        ? presentToken({ session, tenantId, accessToken })
        : undefined,
    accessPermissions: ofType('accessPermission'),
    rolePermissions: ofType('rolePermission'),
    groupPermissions: ofType('groupPermission'),
    groupRolePermissions: ofType('groupRolePermission'),
  };
}

function heldPermissions({ grants, path }: Caller): HeldPermission[] {
  const held = grants.flatMap((grant) =>
    permissionsIn(grant).map((permission) => ({
      type: typeOf(grant),
      scopeId: tenantAt(path),
      roleId: grant.role?.id,
      groupId: grant.group?.id,
      permission,
    })),
  );
  // Duplicates are dropped, since two privileges may imply the same permission.
  return [...new Map(held.map((one) => [JSON.stringify(one), one])).values()];
}

function typeOf({ role, group }: HeldGrant): string {
  if (group) return role ? 'groupRolePermission' : 'groupPermission';
  return role ? 'rolePermission' : 'accessPermission';
}
