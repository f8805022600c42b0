import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { In, Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { StoredGrant } from './grant.entity.js';

export type GrantTerms = Pick<
  StoredGrant,
  'privilege' | 'resource' | 'tenantId'
>;

/** Grants are reached through their holder, who has been found in the caller's scope. */
@Injectable()
export class GrantRepository {
  constructor(
    @InjectRepository(StoredGrant)
    private readonly grants: Repository<StoredGrant>,
  ) {}

  heldBy(userIds: Id[]): Promise<StoredGrant[]> {
    return this.grants.find({
      where: { userId: In(userIds) },
      order: { id: 'ASC' },
    });
  }

  async replace(userId: Id, grants: GrantTerms[]): Promise<void> {
    await this.grants.delete({ userId });
    if (grants.length === 0) return;
    await this.grants.insert(
      grants.map(({ privilege, resource, tenantId }) => ({
        id: newId(),
        userId,
        privilege,
        resource,
        tenantId,
      })),
    );
  }

  /** The oldest active person on the root's staff who is an admin of the root. */
  async firstRootAdmin(rootId: Id): Promise<Id | null> {
    const [row] = await this.grants.query<{ id: Id }[]>(
      `SELECT u.id FROM access_grant g JOIN \`user\` u ON u.id = g.userId
       WHERE g.privilege = 'admin' AND (g.resource = '*' OR g.tenantId = ?)
         AND u.poolId = ? AND u.status = 'active' AND u.kind = 'person'
       ORDER BY u.id LIMIT 1`,
      [rootId, rootId],
    );
    return row?.id ?? null;
  }
}
