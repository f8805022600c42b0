import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import { type Page, pageOf } from '../platform/database/paging.js';
import { isDuplicate } from '../platform/database/sql-errors.js';
import { invalidField } from '../platform/errors/problem.js';
import { ShareSearch } from './access.inputs.js';
import { Share } from './share.entity.js';

type NewShareFields = Pick<Share, 'userId' | 'actorId' | 'roleId' | 'email'>;

/** Shares are reached through one of their two users, or by presenting the key. */
@Injectable()
export class ShareRepository {
  constructor(
    @InjectRepository(Share) private readonly shares: Repository<Share>,
    private readonly sealer: Sealer,
  ) {}

  async add(fields: NewShareFields): Promise<Share> {
    const id = newId();
    const key = newKey();
    const share: Share = {
      ...fields,
      id,
      keyHash: hashKey(key),
      sealedKey: this.sealer.seal(key, id),
      createdAt: Date.now(),
    };
    try {
      await this.shares.insert(share);
    } catch (error) {
      if (!isDuplicate(error)) throw error;
      throw invalidField('role', 'is already lent to that user', 'taken');
    }
    return share;
  }

  reveal(share: Share): string {
    return this.sealer.open(share.sealedKey, share.id);
  }

  findByText(key: string): Promise<Share | null> {
    return this.shares.findOneBy({ keyHash: hashKey(key) });
  }

  find(partyId: Id, id: Id): Promise<Share | null> {
    return this.of(partyId).andWhere({ id }).getOne();
  }

  page(partyId: Id, search: ShareSearch): Promise<Page<Share>> {
    const query = this.of(partyId);
    if (search.side)
      query.andWhere({
        [search.side === 'given' ? 'userId' : 'actorId']: partyId,
      });
    return pageOf(query, search);
  }

  countGiven(userId: Id): Promise<number> {
    return this.shares.countBy({ userId });
  }

  async delete(where: { id: Id } | { roleId: Id }): Promise<void> {
    await this.shares.delete(where);
  }

  /** Deletes the shares that the user has given and those that the user has received. */
  async deleteAll(partyId: Id): Promise<void> {
    await this.shares.delete({ userId: partyId });
    await this.shares.delete({ actorId: partyId });
  }

  private of(partyId: Id): SelectQueryBuilder<Share> {
    return this.shares
      .createQueryBuilder('lent')
      .where('(lent.userId = :partyId OR lent.actorId = :partyId)', {
        partyId,
      });
  }
}
