import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { type Insert, prepareRows } from '../platform/database/insert-rows.js';
import { among } from '../platform/database/lists.js';
import { isDuplicate } from '../platform/database/sql-errors.js';
import { invalidField, type Problem } from '../platform/errors/problem.js';
import { isProviderName } from '../platform/social/providers/index.js';
import type { UserIds } from '../user/user.entity.js';
import {
  type Identifier,
  lookupOf,
  lookupsOf,
  realmFor,
  spelledIn,
  standardOf,
} from './identifier.js';
import { Identity, isEstablished } from './identity.entity.js';
import { ProviderUnlinkRepository } from './provider-unlink.repository.js';

export type IdentityOptions = Partial<
  Pick<Identity, 'isPrimary' | 'label' | 'verifiedAt'>
>;

export interface ExistingIdentity extends Pick<
  Identity,
  'id' | 'userId' | 'type' | 'lookup'
> {
  /** 0 if the identity may be only an unproven claim, which `ClaimIdentifier` can release. */
  isConfirmed: number;
}

export function identityFor(
  user: UserIds,
  identifier: Identifier,
  options: IdentityOptions = {},
): Identity {
  return {
    id: newId(),
    userId: user.id,
    realm: realmFor(user, identifier),
    type: identifier.type,
    value: identifier.value,
    lookup: lookupOf(identifier),
    label: options.label ?? null,
    isPrimary: options.isPrimary ?? true,
    verifiedAt: options.verifiedAt ?? null,
    createdAt: Date.now(),
  };
}

function taken({ type }: Identifier): Problem {
  return invalidField(type, 'is already taken', 'taken');
}

/** Identities are reached through their user, or by a login that names their realm. */
@Injectable()
export class IdentityRepository {
  constructor(
    @InjectRepository(Identity)
    private readonly identities: Repository<Identity>,
    private readonly unlinks: ProviderUnlinkRepository,
  ) {}

  async find(realm: string, identifier: Identifier): Promise<Identity | null> {
    return (await this.findAll(realm, identifier))[0] ?? null;
  }

  /**
   * Two users may hold two spellings of one phone number from an earlier release.
   * The one who has the given spelling comes first.
   */
  async findAll(realm: string, identifier: Identifier): Promise<Identity[]> {
    const { type } = identifier;
    const found: Identity[] = [];
    for (const lookup of lookupsOf(identifier)) {
      const identity = await this.identities.findOneBy({ realm, type, lookup });
      if (identity) found.push(identity);
    }
    return found;
  }

  /** The user who logs in by this text, if there is one. */
  async ownerOf(realm: string, text: string): Promise<Id | null> {
    const identities = await this.findAll(realm, spelledIn(text));
    return identities.find(isEstablished)?.userId ?? null;
  }

  of(userIds: Id[]): Promise<Identity[]> {
    return this.identities.find({
      where: { userId: In(userIds) },
      order: { id: 'ASC' },
    });
  }

  /** The unique index decides between simultaneous claims. */
  async add(
    user: UserIds,
    identifier: Identifier,
    options: IdentityOptions = {},
  ): Promise<Identity> {
    const identity = identityFor(user, standardOf(identifier), options);
    // The index cannot see that a number is taken in another spelling.
    if (
      identity.type === 'phone' &&
      (await this.find(identity.realm, identity))
    )
      throw taken(identity);
    try {
      await this.identities.insert(identity);
    } catch (error) {
      if (!isDuplicate(error)) throw error;
      throw taken(identity);
    }
    return identity;
  }

  prepare(identities: Identity[]): Insert {
    return prepareRows(this.identities, identities);
  }

  /** The identities of a realm, of any type, whose `lookup` is one of these. */
  findByLookups(realm: string, lookups: string[]): Promise<ExistingIdentity[]> {
    return this.identities.query<ExistingIdentity[]>(
      `SELECT i.id, i.userId, i.type, i.lookup,
         u.status <> 'pending' AND u.kind <> 'anonymous' AND (i.isPrimary = 1 OR i.verifiedAt IS NOT NULL) AS isConfirmed
       FROM identity i JOIN \`user\` u ON u.id = i.userId
       WHERE i.lookup ${among(lookups)} AND i.realm = ?`,
      [...lookups, realm],
    );
  }

  async markVerified(id: Id): Promise<void> {
    await this.identities.update({ id }, { verifiedAt: Date.now() });
  }

  async update(id: Id, change: Partial<Identity>): Promise<void> {
    await this.identities.update({ id }, change);
  }

  async makePrimary({ id, userId, type }: Identity): Promise<void> {
    await this.identities.update({ userId, type }, { isPrimary: false });
    await this.identities.update({ id }, { isPrimary: true });
  }

  /** Deletes an identity on request. A provider's is remembered, so that no login links it again. */
  async remove(user: UserIds, { id, type, value }: Identity): Promise<void> {
    await this.delete(id);
    if (isProviderName(type))
      await this.unlinks.add(user, { provider: type, subject: value });
  }

  async delete(id: Id): Promise<void> {
    await this.identities.delete({ id });
  }
}
