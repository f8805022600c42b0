import { Entity, Index } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import {
  IdColumn,
  IdKey,
  Reference,
  TextColumn,
} from '../platform/database/columns.js';
import type { ProviderName } from '../platform/social/providers/index.js';
import { User } from '../user/user.entity.js';

/** An account at a provider that was unlinked from a user, and that no login may link again. */
@Entity('provider_unlink')
@Index(['subject', 'poolId'])
export class ProviderUnlink {
  @IdKey() id!: Id;
  @Index() @Reference(() => User) userId!: Id;
  @IdColumn() poolId!: Id;
  @TextColumn(20) provider!: ProviderName;
  @TextColumn(254) subject!: string;
}

export type ProviderAccount = Pick<ProviderUnlink, 'provider' | 'subject'>;
