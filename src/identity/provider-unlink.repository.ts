import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { type Insert, prepareRows } from '../platform/database/insert-rows.js';
import type { ProviderName } from '../platform/social/providers/index.js';
import type { UserIds } from '../user/user.entity.js';
import {
  type ProviderAccount,
  ProviderUnlink,
} from './provider-unlink.entity.js';

/** The most that are kept for one user and provider. The oldest go first. */
const MAX_UNLINKS = 20;

type Owner = Pick<UserIds, 'id' | 'poolId'>;

/** Unlinked accounts are reached through their user, or by a login that names their pool. */
@Injectable()
export class ProviderUnlinkRepository {
  constructor(
    @InjectRepository(ProviderUnlink)
    private readonly unlinks: Repository<ProviderUnlink>,
  ) {}

  /** Call it in a transaction that has locked the user. */
  async add(user: Owner, account: ProviderAccount): Promise<void> {
    const earlier = await this.unlinks.find({
      where: { userId: user.id, provider: account.provider },
      order: { id: 'DESC' },
    });
    for (const { id } of earlier.slice(MAX_UNLINKS - 1))
      await this.unlinks.delete({ id });
    await this.unlinks.insert(rowFor(user, account));
  }

  /** Prepares the rows for users who are being created. */
  prepare(unlinked: { user: Owner; account: ProviderAccount }[]): Insert {
    return prepareRows(
      this.unlinks,
      unlinked.map(({ user, account }) => rowFor(user, account)),
    );
  }

  async delete(
    userId: Id,
    { provider, subject }: ProviderAccount,
  ): Promise<void> {
    await this.unlinks.delete({ userId, provider, subject });
  }

  existsInPool(
    poolId: Id,
    { provider, subject }: ProviderAccount,
  ): Promise<boolean> {
    return this.unlinks.existsBy({ poolId, provider, subject });
  }

  existsForUser(userId: Id, provider: ProviderName): Promise<boolean> {
    return this.unlinks.existsBy({ userId, provider });
  }

  /** Loads those of several users in one query, and returns a look-up. */
  async of(userIds: Id[]): Promise<(userId: Id) => ProviderAccount[]> {
    const rows = await this.unlinks.find({
      where: { userId: In(userIds) },
      order: { id: 'ASC' },
    });
    return (userId) =>
      rows
        .filter((row) => row.userId === userId)
        .map(({ provider, subject }) => ({ provider, subject }));
  }
}

function rowFor(
  { id: userId, poolId }: Owner,
  { provider, subject }: ProviderAccount,
): ProviderUnlink {
  return { id: newId(), userId, poolId, provider, subject };
}
