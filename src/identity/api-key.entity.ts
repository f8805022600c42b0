import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  HashColumn,
  IdKey,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';

@Entity('api_key')
@Index(['userId', 'id'])
export class ApiKey {
  @IdKey() id!: Id;
  @Reference(() => User) userId!: Id;
  @TextColumn(200) name!: string;
  @Index({ unique: true }) @HashColumn() keyHash!: string;
  @TimeColumn() createdAt!: number;
}
