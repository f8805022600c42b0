import { Module } from '@nestjs/common';
import { AppModule } from '../app/app.module.js';
import { repositoriesOf } from '../platform/database/repositories.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { AccessBudget } from './access-budget.js';
import { StoredGrant } from './grant.entity.js';
import { GrantRepository } from './grant.repository.js';
import { GrantService } from './grant.service.js';
import { GroupFinder } from './group-finder.js';
import { Group } from './group.entity.js';
import { GroupRepository } from './group.repository.js';
import { GroupService } from './group.service.js';
import { HoldingsService } from './holdings.service.js';
import { GroupMembership } from './group-membership.entity.js';
import { RoleFinder } from './role-finder.js';
import { RoleHolder } from './role-holder.entity.js';
import { Role } from './role.entity.js';
import { RoleRepository } from './role.repository.js';
import { RoleService } from './role.service.js';
import { RootAdmins } from './root-admins.js';
import { Share } from './share.entity.js';
import { ShareRepository } from './share.repository.js';
import { AssignmentRepository } from './assignment.repository.js';

export const accessEntities = [
  StoredGrant,
  Role,
  RoleHolder,
  Group,
  GroupMembership,
  Share,
];

const exported = [
  GrantService,
  GrantRepository,
  HoldingsService,
  RoleService,
  RoleFinder,
  RoleRepository,
  GroupService,
  GroupFinder,
  GroupRepository,
  ShareRepository,
  RootAdmins,
  AccessBudget,
];

@Module({
  imports: [TenantModule, AppModule],
  providers: [
    ...repositoriesOf(accessEntities),
    AssignmentRepository,
    ...exported,
  ],
  exports: exported,
})
export class AccessModule {}
