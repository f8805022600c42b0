import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { Reference, TimeColumn } from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';

/** A browser or a client address from which a user has logged in. */
@Entity('known_client')
export class KnownClient {
  @Reference(() => User, { primary: true })
  userId!: Id;

  /** A network's address, or `#` and a hash of the id in a browser's cookie. */
  @PrimaryColumn('varchar', { length: 39 })
  name!: string;

  /** It has not logged in since the password was last changed. */
  @Column('boolean') isFormer!: boolean;

  @Index() @TimeColumn() expiresAt!: number;
}
