import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Not, Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { insertRows } from '../platform/database/insert-rows.js';
import {
  type Page,
  pageOf,
  type PageRequest,
} from '../platform/database/paging.js';
import { Problem } from '../platform/errors/problem.js';
import { type GrantMap } from '../platform/policy/grant-map.js';
import { AppPermission } from './app-permission.entity.js';

const MAX_API_SCOPES_BYTES = 60_000;

type Details = Pick<AppPermission, 'apiScopes' | 'clientId' | 'clientName'>;

const NO_DETAILS: Details = { apiScopes: null, clientId: '', clientName: null };

/** App permissions are reached through their user, who has been found in the caller's scope. */
@Injectable()
export class AppPermissionRepository {
  constructor(
    @InjectRepository(AppPermission)
    private readonly permissions: Repository<AppPermission>,
  ) {}

  /** Marks a use, and adds to the scope. Call it with the user locked. */
  async note(
    userId: Id,
    appId: Id,
    scope: string[],
    details = NO_DETAILS,
  ): Promise<void> {
    const { apiScopes, clientId, clientName } = details;
    const present = await this.find(userId, appId, clientId);
    if (!present) return this.add([userId], appId, scope, details);
    await this.permissions.update(
      { id: present.id },
      {
        scope: union(present.scope, scope),
        lastUsedAt: Date.now(),
        ...(apiScopes && { apiScopes: merge(present.apiScopes, apiScopes) }),
        ...(clientName && { clientName }),
      },
    );
  }

  /** For users who have no permission for this app yet. */
  add(
    userIds: Id[],
    appId: Id,
    scope: string[],
    details = NO_DETAILS,
  ): Promise<void> {
    const now = Date.now();
    return insertRows(
      this.permissions,
      userIds.map((userId) => ({
        id: newId(),
        userId,
        appId,
        scope,
        createdAt: now,
        lastUsedAt: now,
        ...details,
      })),
    );
  }

  find(userId: Id, appId: Id, clientId: string): Promise<AppPermission | null> {
    return this.permissions.findOneBy({ userId, appId, clientId });
  }

  /** See `referenceOf()`. */
  findByReference(userId: Id, reference: Id): Promise<AppPermission | null> {
    return this.permissions.findOneBy([
      { userId, appId: reference, clientId: '' },
      { userId, id: reference, clientId: Not('') },
    ]);
  }

  page(userId: Id, request: PageRequest): Promise<Page<AppPermission>> {
    return pageOf(
      this.permissions.createQueryBuilder('permission').where({ userId }),
      request,
    );
  }

  async delete(id: Id): Promise<void> {
    await this.permissions.delete({ id });
  }
}

function union(one: string[], other: string[]): string[] {
  return [...new Set([...one, ...other])];
}

function merge(present: GrantMap | null, added: GrantMap): GrantMap {
  const merged = { ...present };
  for (const [identifier, scope] of Object.entries(added))
    merged[identifier] = union(merged[identifier] ?? [], scope);
  if (JSON.stringify(merged).length <= MAX_API_SCOPES_BYTES) return merged;
  throw new Problem(
    'limit-reached',
    'You have allowed this app too many things to list. Withdraw its access on your account page, and try again.',
  );
}
