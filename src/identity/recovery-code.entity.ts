import { Entity, Index } from 'typeorm';
import { Id } from '../platform/crypto/id.js';
import { HashKey, Reference } from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';

/** A recovery code is deleted when it is used. */
@Entity('recovery_code')
export class RecoveryCode {
  @HashKey()
  codeHash!: string;

  @Index()
  @Reference(() => User)
  userId!: Id;
}
