import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import {
  type Page,
  pageOf,
  type PageRequest,
} from '../platform/database/paging.js';
import { ApiKey } from './api-key.entity.js';

type KeyTerms = Pick<ApiKey, 'userId' | 'name'>;

/** API keys are reached through their user, or by presenting one. */
@Injectable()
export class ApiKeyRepository {
  constructor(
    @InjectRepository(ApiKey) private readonly keys: Repository<ApiKey>,
  ) {}

  /** `text` is the key itself, which cannot be read again. */
  async add(terms: KeyTerms): Promise<{ key: ApiKey; text: string }> {
    const text = newKey();
    const key: ApiKey = {
      ...terms,
      id: newId(),
      keyHash: hashKey(text),
      createdAt: Date.now(),
    };
    await this.keys.insert(key);
    return { key, text };
  }

  findByText(text: string): Promise<ApiKey | null> {
    return this.keys.findOneBy({ keyHash: hashKey(text) });
  }

  find(userId: Id, id: Id): Promise<ApiKey | null> {
    return this.keys.findOneBy({ userId, id });
  }

  count(userId: Id): Promise<number> {
    return this.keys.countBy({ userId });
  }

  page(userId: Id, request: PageRequest): Promise<Page<ApiKey>> {
    const query = this.keys.createQueryBuilder('apiKey').where({ userId });
    return pageOf(query, request);
  }

  /** Sessions that were opened with the key go by cascade. */
  async delete(id: Id): Promise<void> {
    await this.keys.delete({ id });
  }

  async deleteAll(userId: Id): Promise<void> {
    await this.keys.delete({ userId });
  }
}
