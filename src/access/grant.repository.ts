import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { among, padded } from '../platform/database/lists.js';
import { StoredGrant } from './grant.entity.js';

export type GrantFields = Pick<
  StoredGrant,
  'privilege' | 'resource' | 'tenantId'
>;

type GrantHolder = { userId: Id } | { roleId: Id } | { groupId: Id };

const HOLDER_COLUMNS = ['userId', 'roleId', 'groupId'];

/** Grants are reached through their holder, who has been found in the caller's scope. */
@Injectable()
export class GrantRepository {
  constructor(
    @InjectRepository(StoredGrant)
    private readonly grants: Repository<StoredGrant>,
  ) {}

  /** The grants of these users, roles and groups, by holder. Plain SQL: it runs on every request. */
  async heldBy(holderIds: Id[]): Promise<Map<Id, GrantFields[]>> {
    const held = new Map(holderIds.map((id): [Id, GrantFields[]] => [id, []]));
    if (held.size === 0) return held;
    const ids = padded(holderIds);
    const rows = await this.grants.query<(GrantFields & { holderId: Id })[]>(
      `${HOLDER_COLUMNS.map(
        (holder) =>
          `SELECT id, ${holder} AS holderId, privilege, resource, tenantId FROM access_grant WHERE ${holder} ${among(ids)}`,
      ).join(' UNION ALL ')} ORDER BY id`,
      HOLDER_COLUMNS.flatMap(() => ids),
    );
    for (const row of rows) held.get(row.holderId)?.push(row);
    return held;
  }

  async of(holderId: Id): Promise<GrantFields[]> {
    return (await this.heldBy([holderId])).get(holderId) ?? [];
  }

  async replace(holder: GrantHolder, grants: GrantFields[]): Promise<void> {
    await this.grants.delete(holder);
    if (grants.length === 0) return;
    await this.grants.insert(
      grants.map(({ privilege, resource, tenantId }) => ({
        id: newId(),
        ...holder,
        privilege,
        resource,
        tenantId,
      })),
    );
  }

  /**
   * Finds the oldest active, non-expiring person on the root's staff who holds
   * `admin` on the root directly. No change to a role or a group can take a direct
   * grant away.
   */
  async firstRootAdmin(rootId: Id, except: Id = ''): Promise<Id | null> {
    const [row] = await this.grants.query<{ id: Id }[]>(
      `SELECT u.id FROM access_grant g JOIN \`user\` u ON u.id = g.userId
       WHERE g.privilege = 'admin' AND (g.resource = '*' OR g.tenantId = ?)
         AND u.poolId = ? AND u.status = 'active' AND u.kind = 'person'
         AND u.expiresAt IS NULL AND u.id <> ?
       ORDER BY u.id LIMIT 1`,
      [rootId, rootId, except],
    );
    return row?.id ?? null;
  }
}
