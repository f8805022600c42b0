import { Column, Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  IdColumn,
  Reference,
  TimeColumn,
} from '../platform/database/columns.js';
import { LimitedKey } from '../platform/policy/limits.js';
import { User } from '../user/user.entity.js';
import type { CredentialFields } from './credential.js';

@Entity('api_key')
@Index(['userId', 'id'])
export class ApiKey extends LimitedKey implements CredentialFields {
  @Reference(() => User) userId!: Id;

  @Column('boolean')
  enabled!: boolean;

  @Column('int')
  version!: number;

  @TimeColumn()
  modifiedAt!: number;

  @IdColumn({ nullable: true })
  createdBy!: Id | null;

  @IdColumn({ nullable: true })
  modifiedBy!: Id | null;
}
