import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { type Id, newId } from '../platform/crypto/id.js';
import { insertRows } from '../platform/database/insert-rows.js';
import {
  type Page,
  pageOf,
  type PageRequest,
} from '../platform/database/paging.js';
import { AppPermission } from './app-permission.entity.js';

/** App permissions are reached through their user, who has been found in the caller's scope. */
@Injectable()
export class AppPermissionRepository {
  constructor(
    @InjectRepository(AppPermission)
    private readonly permissions: Repository<AppPermission>,
  ) {}

  /** Marks a use, and adds to the scope. Call it with the user locked. */
  async note(userId: Id, appId: Id, scope: string[]): Promise<void> {
    const now = Date.now();
    const present = await this.find(userId, appId);
    if (present) {
      await this.permissions.update(
        { id: present.id },
        { scope: [...new Set([...present.scope, ...scope])], lastUsedAt: now },
      );
      return;
    }
    await this.add([userId], appId, scope);
  }

  /** For users who have no permission for this app yet. */
  add(userIds: Id[], appId: Id, scope: string[]): Promise<void> {
    const now = Date.now();
    return insertRows(
      this.permissions,
      userIds.map((userId) => ({
        id: newId(),
        userId,
        appId,
        scope,
        apiScopes: null,
        clientId: '',
        clientName: null,
        createdAt: now,
        lastUsedAt: now,
      })),
    );
  }

  find(userId: Id, appId: Id): Promise<AppPermission | null> {
    return this.permissions.findOneBy({ userId, appId });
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
