import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { isDuplicate } from '../platform/database/sql-errors.js';
import { invalidField } from '../platform/errors/problem.js';
import type { Member } from '../user/user.entity.js';
import { type Identifier, lookupOf, realmOf } from './identifier.js';
import { Identity } from './identity.entity.js';

/** Identities are reached through their user, or by a login that names their realm. */
@Injectable()
export class IdentityRepository {
  constructor(
    @InjectRepository(Identity)
    private readonly identities: Repository<Identity>,
  ) {}

  find(realm: string, identifier: Identifier): Promise<Identity | null> {
    const lookup = lookupOf(identifier);
    return this.identities.findOneBy({ realm, type: identifier.type, lookup });
  }

  of(userIds: Id[]): Promise<Identity[]> {
    return this.identities.find({
      where: { userId: In(userIds) },
      order: { id: 'ASC' },
    });
  }

  /** The unique index decides between simultaneous claims. */
  async add(user: Member, identifier: Identifier): Promise<Identity> {
    const identity: Identity = {
      ...identifier,
      id: newId(),
      userId: user.id,
      realm: realmOf(user),
      lookup: lookupOf(identifier),
      isPrimary: true,
      verifiedAt: null,
      createdAt: Date.now(),
    };
    try {
      await this.identities.insert(identity);
    } catch (error) {
      if (!isDuplicate(error)) throw error;
      throw invalidField(identifier.type, 'is already taken', 'taken');
    }
    return identity;
  }

  async markVerified(id: Id): Promise<void> {
    await this.identities.update({ id }, { verifiedAt: Date.now() });
  }

  async delete(id: Id): Promise<void> {
    await this.identities.delete({ id });
  }
}
