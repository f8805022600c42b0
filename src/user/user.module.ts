import { Module } from '@nestjs/common';
import { repositoriesOf } from '../platform/database/repositories.js';
import { User } from './user.entity.js';
import { UserRepository } from './user.repository.js';
import { UserService } from './user.service.js';

export const userEntities = [User];

const exported = [UserService, UserRepository];

@Module({
  providers: [...repositoriesOf(userEntities), ...exported],
  exports: exported,
})
export class UserModule {}
