import { Column, Entity, Index } from 'typeorm';
import { App } from '../app/app.entity.js';
import type { Id } from '../platform/crypto/id.js';
import {
  HashKey,
  Reference,
  TimeColumn,
} from '../platform/database/columns.js';
import { Identity } from './identity.entity.js';

/**
 * A social login that is under way: first its `state`, while the browser is at the
 * provider, and then its one-time code. The row is deleted when it is used.
 */
@Entity('social_step')
export class SocialStep {
  @HashKey()
  tokenHash!: string;

  @Index()
  @Reference(() => App)
  appId!: Id;

  /** The identity that the code logs in. Unlinking the provider deletes the code. */
  @Index()
  @Reference(() => Identity, { nullable: true })
  identityId!: Id | null;

  @Column('text')
  sealedTerms!: string;

  @Index()
  @TimeColumn()
  expiresAt!: number;
}
