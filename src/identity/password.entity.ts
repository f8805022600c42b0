import { Entity } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  IdColumn,
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';

/** Apart from the user, so that no query for users can carry a hash along. */
@Entity('password')
export class Password {
  @Reference(() => User, { primary: true }) userId!: Id;
  @TextColumn(40) scheme!: string;
  @TextColumn(1000) hash!: string;
  /** New with each password, but not with a renewed hash of the same one. */
  @IdColumn() stamp!: Id;
  @TimeColumn() changedAt!: number;
}
