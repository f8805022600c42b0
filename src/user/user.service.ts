import { Injectable } from '@nestjs/common';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { firstVersion, nextVersion } from '../platform/database/versioned.js';
import type { Target } from '../platform/policy/conditions.js';
import { tenantAt, type TenantPath } from '../platform/policy/place.js';
import { EVERYWHERE } from '../platform/policy/scope.js';
import { blankProfile, type Profile, profileIn } from './profile.js';
import { type Member, User } from './user.entity.js';
import { UserRepository } from './user.repository.js';

export type Standing = Pick<User, 'kind' | 'status'>;

/** The user as a target, before anything is known of their powers. */
export function userTarget(user: Member, path: TenantPath): Target {
  return { path, poolId: user.poolId, userId: user.id };
}

/** Keeps the user's own record. The use cases around it are in `flows/`. */
@Injectable()
export class UserService {
  constructor(
    private readonly users: UserRepository,
    private readonly database: Database,
  ) {}

  /** `home` is an app, or a tenant for one of its staff. */
  async add(
    home: Target,
    standing: Standing,
    profile: Profile & { nickname: string },
  ): Promise<User> {
    const stamp = firstVersion();
    const tenantId = tenantAt(home.path);
    const user: User = {
      ...stamp,
      ...standing,
      ...blankProfile,
      ...profileIn(profile),
      nickname: profile.nickname,
      tenantId,
      poolId: home.poolId ?? tenantId,
      appId: home.appId ?? null,
      activatedAt: standing.status === 'active' ? stamp.createdAt : null,
    };
    await this.users.insert(user);
    return user;
  }

  /**
   * Reads a user and holds off every other change to them, their credentials
   * and their sessions until the transaction ends.
   */
  async lock(id: Id): Promise<User | null> {
    await this.database.lock(User, id);
    return this.users.find(EVERYWHERE, id);
  }

  /** Changes a locked user. With no change, it marks one made to their parts. */
  async change(
    user: User,
    standing: Partial<Standing> = {},
    profile: Profile = {},
  ): Promise<void> {
    const activatedAt =
      user.activatedAt ?? (standing.status === 'active' ? Date.now() : null);
    await this.users.update(user.id, {
      ...standing,
      ...profileIn(profile),
      ...nextVersion(user),
      activatedAt,
    });
  }
}
