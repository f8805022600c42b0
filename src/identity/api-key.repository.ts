import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository, type SelectQueryBuilder } from 'typeorm';
import type { Id } from '../platform/crypto/id.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import {
  type Page,
  pageOf,
  type PageRequest,
} from '../platform/database/paging.js';
import { type Authors, firstVersion } from '../platform/database/versioned.js';
import { type Limits, unexpired } from '../platform/policy/limits.js';
import { ApiKey } from './api-key.entity.js';

type NewKeyFields = Limits & Authors & Pick<ApiKey, 'userId' | 'name'>;

/** API keys are reached through their user, or by presenting one. */
@Injectable()
export class ApiKeyRepository {
  constructor(
    @InjectRepository(ApiKey) private readonly keys: Repository<ApiKey>,
  ) {}

  /** `text` is the key itself, which cannot be read again. */
  async add(fields: NewKeyFields): Promise<{ key: ApiKey; text: string }> {
    const text = newKey();
    const key: ApiKey = {
      ...fields,
      ...firstVersion(),
      enabled: true,
      keyHash: hashKey(text),
      lastUsedAt: null,
    };
    await this.keys.insert(key);
    return { key, text };
  }

  findByText(text: string): Promise<ApiKey | null> {
    return this.live()
      .andWhere({ keyHash: hashKey(text), enabled: true })
      .getOne();
  }

  find(userId: Id, id: Id): Promise<ApiKey | null> {
    return this.live().andWhere({ userId, id }).getOne();
  }

  count(userId: Id): Promise<number> {
    return this.live().andWhere({ userId }).getCount();
  }

  page(userId: Id, request: PageRequest): Promise<Page<ApiKey>> {
    return pageOf(this.live().andWhere({ userId }), request);
  }

  async update(id: Id, change: Partial<ApiKey>): Promise<void> {
    await this.keys.update({ id }, change);
  }

  /** Sessions that were opened with the key go by cascade. */
  async delete(where: { id: Id } | { userId: Id }): Promise<void> {
    await this.keys.delete(where);
  }

  private live(): SelectQueryBuilder<ApiKey> {
    return unexpired(this.keys);
  }
}
