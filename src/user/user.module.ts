import { Module } from '@nestjs/common';
import { AppModule } from '../app/app.module.js';
import { repositoriesOf } from '../platform/database/repositories.js';
import { UserTerm } from './user-term.entity.js';
import { User } from './user.entity.js';
import { UserRepository } from './user.repository.js';
import { UserService } from './user.service.js';

export const userEntities = [User, UserTerm];

const exported = [UserService, UserRepository];

@Module({
  imports: [AppModule],
  providers: [...repositoriesOf(userEntities), ...exported],
  exports: exported,
})
export class UserModule {}
