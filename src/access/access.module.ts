import { Module } from '@nestjs/common';
import { repositoriesOf } from '../platform/database/repositories.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { StoredGrant } from './grant.entity.js';
import { GrantRepository } from './grant.repository.js';
import { GrantService } from './grant.service.js';
import { RootAdmins } from './root-admins.js';

export const accessEntities = [StoredGrant];

const exported = [GrantService, GrantRepository, RootAdmins];

@Module({
  imports: [TenantModule],
  providers: [...repositoriesOf(accessEntities), ...exported],
  exports: exported,
})
export class AccessModule {}
