import { Injectable } from '@nestjs/common';
import { AppFinder } from '../app/app-finder.js';
import { checkAttributes } from '../app/attribute-schema.js';
import {
  checkMappedUnchanged,
  notRequiring,
} from '../app/mapped-attributes.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { firstVersion, nextVersion } from '../platform/database/versioned.js';
import type { JsonObject } from '../platform/input/json.js';
import { actorOf, type Caller } from '../platform/policy/caller.js';
import { can } from '../platform/policy/can.js';
import type { Target } from '../platform/policy/conditions.js';
import { tenantAt, type TenantPath } from '../platform/policy/tenant-path.js';
import { EVERYWHERE } from '../platform/policy/scope.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import {
  blankProfile,
  changedFields,
  type Profile,
  profileIn,
} from './profile.js';
import { nameKey } from './terms.js';
import { type UserIds, User } from './user.entity.js';
import { UserRepository } from './user.repository.js';

export type UserState = Pick<User, 'kind' | 'status'> &
  Partial<Pick<User, 'expiresAt'>>;

/** The user as a target, before anything is known of their powers. */
export function userTarget(user: UserIds, path: TenantPath): Target {
  return { path, poolId: user.poolId, userId: user.id };
}

/**
 * Builds a user without storing it. `tenantOrPool` is an app's pool, or a tenant
 * for one of its staff.
 */
export function newUser(
  caller: Caller,
  tenantOrPool: Target,
  state: UserState,
  profile: Profile & { nickname: string },
): User {
  const { id, version, createdAt, modifiedAt } = firstVersion();
  const tenantId = tenantAt(tenantOrPool.path);
  return {
    id,
    version,
    createdAt,
    modifiedAt,
    createdBy: actorOf(caller),
    modifiedBy: actorOf(caller),
    kind: state.kind,
    status: state.status,
    expiresAt: state.expiresAt ?? null,
    sortName: nameKey(profile.nickname),
    lastSeenAt: null,
    sourceId: null,
    sourceMark: null,
    tenantId,
    poolId: tenantOrPool.poolId ?? tenantId,
    appId: tenantOrPool.appId ?? null,
    activatedAt: state.status === 'active' ? createdAt : null,
    ...blankProfile,
    ...profileIn(profile),
    nickname: profile.nickname,
  };
}

/** Keeps the user's own record. The use cases around it are in `flows/`. */
@Injectable()
export class UserService {
  constructor(
    private readonly users: UserRepository,
    private readonly apps: AppFinder,
    private readonly tree: TenantTree,
    private readonly database: Database,
  ) {}

  async add(
    caller: Caller,
    tenantOrPool: Target,
    state: UserState,
    profile: Profile & { nickname: string },
    { sparesSchema = state.kind === 'anonymous' } = {},
  ): Promise<User> {
    const user = newUser(caller, tenantOrPool, state, profile);
    if (!sparesSchema) await this.checkAttributes(caller, user, {});
    await this.users.insert([user]);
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

  /**
   * Changes a user whom this transaction has locked. With nothing to change it only
   * raises the version, to mark a change to something of the user's, such as an
   * identity.
   */
  async change(
    caller: Caller,
    user: User,
    state: Partial<UserState> = {},
    profile: Profile = {},
  ): Promise<void> {
    const isFirst = state.status === 'active' && user.activatedAt === null;
    // Only the changed fields are written, since an earlier step may have made
    // `user` out of date.
    const change = {
      ...state,
      ...profileIn(profile),
      ...nextVersion(user),
      modifiedBy: actorOf(caller),
      ...(profile.nickname && { sortName: nameKey(profile.nickname) }),
      ...(isFirst && { activatedAt: Date.now() }),
    };
    const changed = changedFields(user, profile);
    const after: User = Object.assign(new User(), user, change);
    if (changed.includes('attributes'))
      await this.checkAttributes(caller, after, user.attributes);
    await this.users.update(user.id, change);
    if (changed.length > 0) await this.users.reindex(after);
  }

  /** Records a login or refresh. The user's version stays the same. */
  async markSeen(id: Id): Promise<void> {
    await this.users.update(id, { lastSeenAt: Date.now() });
  }

  /**
   * Checks that the caller may change the user's attributes from `before`, and that they
   * fit the schema of the app that the user came through.
   */
  async checkAttributes(
    caller: Caller,
    { tenantId, poolId, appId, attributes }: User,
    before: JsonObject,
  ): Promise<void> {
    const isStaff = poolId === tenantId;
    if (isStaff) return;
    const { schema, mapped } = await this.apps.attributeRules(poolId, appId);
    const isRestricted =
      mapped.length > 0 &&
      !can(caller, 'user.set-mapped-attributes', {
        path: await this.tree.pathOf(tenantId),
        poolId,
      });
    if (isRestricted) checkMappedUnchanged(mapped, attributes, before);
    if (!schema) return;
    checkAttributes(
      isRestricted ? notRequiring(mapped, schema) : schema,
      attributes,
    );
  }
}
