import type { TenantOrAppChoice } from '../app/tenant-or-pool.js';
import { TenantOrPoolSearch } from '../app/tenant-or-pool.js';
import type { Id } from '../platform/crypto/id.js';
import { PageRequest } from '../platform/database/paging.js';
import { NamePart, Patterns } from '../platform/database/text-match.js';
import {
  type Basics,
  checkId,
  Choice,
  Flag,
  Ignores,
  List,
  Ref,
  Text,
} from '../platform/input/fields.js';
import type { JsonObject } from '../platform/input/json.js';
import { Description, Metadata } from '../platform/input/metadata-field.js';
import { parseInput } from '../platform/input/parse-input.js';
import { type GrantMap, Grants } from '../platform/policy/grant-map.js';
import { type PathRule, Rules } from '../platform/policy/path-rule.js';
import { NO_ROLE } from './role.entity.js';

const RoleList = (basics: Basics): PropertyDecorator =>
  List({ ...basics, maxItems: 50, max: 24, check: checkId });

const Name = (optional: boolean): PropertyDecorator =>
  Text({ prompt: 'Name', max: 200, optional });

/** Checks a grant map that was sent as a whole body, or that the server has built. */
export function grantMapIn(privileges: unknown): GrantMap {
  return parseInput(PrivilegesChange, { privileges }).privileges;
}

class PrivilegesChange {
  @Grants({ prompt: 'Privileges' })
  privileges!: GrantMap;
}

export class RolesChange {
  @RoleList({ prompt: 'Ids of roles, one a line' })
  roles!: Id[];
}

class Described {
  @Description()
  description?: string | null;

  @Grants({ prompt: 'Privileges', optional: true })
  privileges?: GrantMap;
}

class RoleFields extends Described {
  @Rules({ prompt: 'Path rules', optional: true })
  rules?: PathRule[];

  @Flag({ prompt: 'Users may lend it to each other', optional: true })
  shareable?: boolean;

  @List({
    prompt: `Only holders of these roles, or of ${NO_ROLE}, may lend it`,
    maxItems: 100,
    max: 24,
    check: (id) => (id === NO_ROLE ? null : checkId(id)),
    nullable: true,
  })
  lenders?: string[] | null;

  @List({
    prompt: 'Only users of these tenants may lend it',
    maxItems: 100,
    max: 24,
    check: checkId,
    nullable: true,
  })
  lendableIn?: Id[] | null;

  @Metadata()
  metadata?: JsonObject;
}

export class GroupSearch extends TenantOrPoolSearch {
  @NamePart()
  q?: string;
}

export class RoleSearch extends GroupSearch {
  @Patterns('Name')
  name?: string[];
}

export class ShareSearch extends PageRequest {
  @Choice(['given', 'received'], { prompt: 'Side', optional: true })
  side?: 'given' | 'received';
}

export class NewRole extends RoleFields implements TenantOrAppChoice {
  @Name(false)
  name!: string;

  @Ref({ prompt: 'App, for its users only', optional: true })
  app?: Id;

  @Ref({ prompt: 'Tenant, for everyone in and below it', optional: true })
  tenant?: Id;
}

@Ignores('id', 'tenant', 'pool', 'createdAt', 'modifiedAt')
export class RoleChange extends RoleFields {
  @Name(true)
  name?: string;
}

class GroupFields extends Described {
  @RoleList({ prompt: 'Ids of roles, one a line', optional: true })
  roles?: Id[];
}

export class NewGroup extends GroupFields implements TenantOrAppChoice {
  @Name(false)
  name!: string;

  @Ref({ prompt: 'App, for its users', optional: true })
  app?: Id;

  @Ref({ prompt: 'Tenant, for its staff', optional: true })
  tenant?: Id;
}

@Ignores('id', 'tenant', 'pool', 'createdAt', 'modifiedAt')
export class GroupChange extends GroupFields {
  @Name(true)
  name?: string;
}
