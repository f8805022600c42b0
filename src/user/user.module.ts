import { Module } from '@nestjs/common';
import { AppModule } from '../app/app.module.js';
import { repositoriesOf } from '../platform/database/repositories.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { UserCount } from './user-count.entity.js';
import { UserCounts } from './user-counts.js';
import { UserTerm } from './user-term.entity.js';
import { User } from './user.entity.js';
import { UserRepository } from './user.repository.js';
import { UserService } from './user.service.js';

export const userEntities = [User, UserTerm, UserCount];

const exported = [UserService, UserRepository];

@Module({
  imports: [TenantModule, AppModule],
  providers: [...repositoriesOf(userEntities), UserCounts, ...exported],
  exports: exported,
})
export class UserModule {}
