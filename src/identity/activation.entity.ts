import { Column, Entity, Index } from 'typeorm';
import { type ActivationMode, App } from '../app/app.entity.js';
import type { Id } from '../platform/crypto/id.js';
import {
  Reference,
  TextColumn,
  TimeColumn,
} from '../platform/database/columns.js';
import { User } from '../user/user.entity.js';
import { Identity } from './identity.entity.js';

/** The pending activation of a sign-up, or of an anonymous user's upgrade. */
@Entity('activation')
export class Activation {
  @Reference(() => User, { primary: true }) userId!: Id;
  @Index() @Reference(() => Identity) identityId!: Id;

  @Index()
  @Reference(() => App, { nullable: true, onDelete: 'SET NULL' })
  appId!: Id | null;

  @TextColumn(10) mode!: ActivationMode;
  /** Sealed, since a code this short could be found from its hash. */
  @Column('text') sealedCode!: string;
  @Column('int') triesLeft!: number;
  @TimeColumn() expiresAt!: number;
}
