import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Reference } from '../platform/database/columns.js';
import { LimitedKey } from '../platform/policy/limits.js';
import { User } from '../user/user.entity.js';

@Entity('api_key')
@Index(['userId', 'id'])
export class ApiKey extends LimitedKey {
  @Reference(() => User) userId!: Id;
}
