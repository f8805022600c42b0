import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, IsNull, Repository, type SelectQueryBuilder } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { hashKey, newKey } from '../platform/crypto/secrets.js';
import {
  type Page,
  pageOf,
  type PageRequest,
} from '../platform/database/paging.js';
import { type Limits, unexpired } from '../platform/policy/limits.js';
import { AppKey } from './app-key.entity.js';

type NewKeyFields = Limits & Pick<AppKey, 'appId' | 'kind' | 'name'>;

/** Keys are reached through their app, which has been found in the caller's scope. */
@Injectable()
export class AppKeyRepository {
  constructor(
    @InjectRepository(AppKey) private readonly keys: Repository<AppKey>,
    private readonly sealer: Sealer,
  ) {}

  async add(fields: NewKeyFields): Promise<AppKey> {
    const id = newId();
    const text = newKey();
    const key: AppKey = {
      ...fields,
      id,
      keyHash: hashKey(text),
      sealedKey: this.sealer.seal(text, id),
      replacedAt: null,
      lastUsedAt: null,
      createdAt: Date.now(),
    };
    await this.keys.insert(key);
    return key;
  }

  reveal(key: AppKey): string {
    return this.sealer.open(key.sealedKey, key.id);
  }

  findByText(text: string): Promise<AppKey | null> {
    const keyHash = hashKey(text);
    return this.live().andWhere({ keyHash }).getOne();
  }

  /** Finds the key with which an app got an OAuth token. */
  findById(id: Id): Promise<AppKey | null> {
    return this.live().andWhere({ id }).getOne();
  }

  find(appId: Id, id: Id): Promise<AppKey | null> {
    return this.live().andWhere({ appId, id }).getOne();
  }

  page(appId: Id, request: PageRequest): Promise<Page<AppKey>> {
    return pageOf(this.live().andWhere({ appId }), request);
  }

  /** The present public and secret key of each app. */
  current(appIds: Id[]): Promise<AppKey[]> {
    return this.keys.findBy({
      appId: In(appIds),
      kind: In(['public', 'secret']),
      replacedAt: IsNull(),
    });
  }

  countRestricted(appId: Id): Promise<number> {
    return this.live().andWhere({ appId, kind: 'restricted' }).getCount();
  }

  async update(id: Id, change: Partial<AppKey>): Promise<void> {
    await this.keys.update({ id }, change);
  }

  async delete(id: Id): Promise<void> {
    await this.keys.delete({ id });
  }

  private live(): SelectQueryBuilder<AppKey> {
    return unexpired(this.keys);
  }
}
