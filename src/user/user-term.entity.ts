import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Reference, TextColumn } from '../platform/database/columns.js';
import { User } from './user.entity.js';

/**
 * One value that a user can be found by. Searching these rows, and not the
 * databases' own JSON and collations, is what gives both the same results.
 */
@Entity('user_term')
@Index(['field', 'text'])
@Index(['field', 'number'])
export class UserTerm {
  @Reference(() => User, { primary: true }) userId!: Id;

  @PrimaryColumn('int') position!: number;

  @TextColumn(32) field!: string;

  @TextColumn(200, { nullable: true }) text!: string | null;

  @Column('double', { nullable: true }) number!: number | null;
}
