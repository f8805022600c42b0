import { NO_ROLE, Role } from '../../../access/role.entity.js';
import {
  metadataFieldsIn,
  type IdAndTimestamps,
  idAndTimestampsOf,
} from '../fields.js';
import { ItemQuery } from '../http/queries.js';
import { BASE_ROLE } from './built-in-roles.js';
import { RoleScopeFields } from './role.inputs.js';

/** In a role's scopes, this value stands for every role or every project. */
export const ALL = 'all';

const USER_ROLE = { type: 'userInApp', version: 2 };

export interface RoleDocument extends Partial<IdAndTimestamps> {
  id: string;
  name: string;
  description?: string;
  type?: string;
  version?: number;
  scopes?: RoleScopeFields;
}

/**
 * Whether a role is for application users rather than operators. A role that was made
 * through another API has no recorded type, so its type is inferred from its settings.
 */
export function isUserRole({
  metadata,
  poolId,
  shareable,
  rules,
}: Role): boolean {
  const { type } = metadataFieldsIn(metadata, ['type']);
  return type
    ? type === USER_ROLE.type
    : poolId !== null || shareable || rules.length > 0;
}

export function roleDocument(
  role: Role,
  { withScopes }: ItemQuery = {},
): RoleDocument {
  return {
    ...idAndTimestampsOf(role),
    name: role.name,
    description: role.description ?? undefined,
    ...metadataFieldsIn(role.metadata, ['customFields']),
    ...(isUserRole(role) && {
      ...USER_ROLE,
      scopes: withScopes ? scopesOfRole(role) : undefined,
    }),
  };
}

export function builtInDocument(id: string): RoleDocument {
  return { id, name: id, ...(id === BASE_ROLE && USER_ROLE) };
}

export function scopesOfRole({
  shareable,
  lenders,
  lendableIn,
}: Role): Required<RoleScopeFields> {
  const roles = lenders?.map((id) => (id === NO_ROLE ? BASE_ROLE : id)) ?? [
    ALL,
  ];
  return { roles: shareable ? roles : [], projects: lendableIn ?? [ALL] };
}
