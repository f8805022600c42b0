import { Injectable } from '@nestjs/common';
import { GrantService } from '../../access/grant.service.js';
import {
  type UserWithHint,
  HoldingsService,
} from '../../access/holdings.service.js';
import { RoleFinder } from '../../access/role-finder.js';
import type { Share } from '../../access/share.entity.js';
import { AppFinder } from '../../app/app-finder.js';
import type { AppKey } from '../../app/app-key.entity.js';
import { secretKeyPrivileges } from '../../app/app-context.js';
import {
  type Caller,
  type Client,
  type Credential,
  nobody,
} from '../../platform/policy/caller.js';
import { adminGrantIn } from '../../platform/policy/decide.js';
import type { GrantMap } from '../../platform/policy/grant-map.js';
import { fromGrantMap, toGrantMap } from '../../platform/policy/grant-map.js';
import {
  Grant,
  narrow,
  noHoldings,
  powersIn,
} from '../../platform/policy/holdings.js';
import { type Limits, limitsOf } from '../../platform/policy/limits.js';
import { OAuthScope } from '../../platform/policy/oauth-scope.js';
import { isBuiltIn } from '../../platform/policy/privileges.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import type { User } from '../../user/user.entity.js';

/**
 * Builds the `Caller` for each kind of credential, with the grants that it has
 * at this moment.
 */
@Injectable()
export class Callers {
  constructor(
    private readonly holdings: HoldingsService,
    private readonly grants: GrantService,
    private readonly roles: RoleFinder,
    private readonly apps: AppFinder,
    private readonly tree: TenantTree,
  ) {}

  /**
   * With `limits`, from a limited API key, the caller gets only what both the
   * user and the key allow.
   */
  async ofUser(
    client: Client,
    credential: Credential,
    user: UserWithHint & Pick<User, 'kind'>,
    limits: Limits | null = null,
  ): Promise<Caller> {
    const {
      grants: held,
      rules,
      roles,
      groups,
    } = await this.holdings.ofOne(user);
    const path = await this.tree.pathOf(user.tenantId);
    const grants = limits?.privileges
      ? narrow(held, await this.grants.mapWithReach(limits.privileges, path))
      : held;
    return {
      credential,
      client,
      userId: user.id,
      isAnonymous: user.kind === 'anonymous',
      actorId: null,
      appId: user.appId,
      poolId: user.poolId,
      path,
      limits,
      oauthScope: null,
      grants,
      powers: powersIn(grants),
      rules,
      roles,
      groups,
    };
  }

  /** Narrows a user's rights to what the scope of their OAuth token also allows. */
  async withinScope(user: Caller, oauthScope: OAuthScope[]): Promise<Caller> {
    if (oauthScope.includes('full')) return user;
    const privileges = { '*': oauthScope.filter(isBuiltIn) };
    const inApps =
      oauthScope.includes('permissions') || oauthScope.includes('admin');
    const { rules } = inApps ? user : noHoldings;
    const { roles } =
      inApps || oauthScope.includes('roles') ? user : noHoldings;
    const { groups } =
      inApps || oauthScope.includes('groups') ? user : noHoldings;
    const isAppsOwn = ({ privilege }: Grant): boolean => !isBuiltIn(privilege);
    const grants = [
      ...narrow(
        user.grants.filter((grant) => !isAppsOwn(grant)),
        await this.grants.mapWithReach(privileges, user.path),
      ),
      ...(inApps ? user.grants.filter(isAppsOwn) : []),
    ];
    const limits = { privileges, rules: null, expiresAt: null };
    return {
      ...user,
      limits,
      oauthScope,
      grants,
      powers: powersIn(grants),
      rules,
      roles,
      groups,
    };
  }

  /**
   * A shared key gets what both the lent role and the grantor allow. Every
   * grant and rule names that role as its source.
   */
  async ofShare(client: Client, share: Share, grantor: User): Promise<Caller> {
    const credential = { kind: 'share', id: share.id } as const;
    const caller = await this.ofUser(client, credential, grantor);
    const lent = await this.roles.find(EVERYWHERE, share.roleId);
    const source = {
      role: { id: lent.role.id, name: lent.role.name },
      group: undefined,
    };
    const ofRole = await this.grants.withReach(lent.grants, caller.path);
    const grants = narrow(caller.grants, ofRole).map((grant) => ({
      ...grant,
      ...source,
    }));
    // `admin` allows every path: an admin can lend all of a role's rules, and a
    // role that has it limits none of the grantor's.
    const rules = adminGrantIn(caller.grants) ? lent.role.rules : caller.rules;
    return {
      ...caller,
      actorId: share.actorId,
      limits: {
        privileges: toGrantMap(lent.grants),
        rules: adminGrantIn(ofRole) ? null : lent.role.rules,
        expiresAt: null,
      },
      grants,
      powers: powersIn(grants),
      rules: rules.map((rule) => ({ ...rule, ...source })),
      roles: [source.role],
      groups: [],
    };
  }

  /**
   * An app's key has its privileges in the app's pool only. A third-party app's
   * key has none.
   */
  async ofApp(client: Client, key: AppKey): Promise<Caller | null> {
    const {
      app,
      target: { path },
    } = await this.apps.find(EVERYWHERE, key.appId);
    if (await this.tree.hasExpired(app.tenantId)) return null;
    const { poolId } = app;
    const grade = app.thirdParty ? 'public' : key.kind;
    const maps: Record<AppKey['kind'], GrantMap> = {
      public: {},
      secret: { '*': secretKeyPrivileges },
      restricted: key.privileges ?? {},
    };
    const grants = fromGrantMap(maps[grade]).map((grant) => ({
      ...grant,
      reach: grant.resource === '*' ? { path, poolId } : null,
    }));
    return {
      ...nobody(client),
      credential: { kind: 'app-key', id: key.id, grade },
      appId: app.id,
      poolId,
      path,
      limits: key.kind === 'restricted' ? limitsOf(key) : null,
      grants,
      powers: powersIn(grants),
      rules: key.rules ?? [],
    };
  }

  /** `key` is the app's secret key, restricted to what the token was given. */
  async ofAppToken(client: Client, key: AppKey): Promise<Caller | null> {
    const caller = await this.ofApp(client, key);
    const credential = { kind: 'app-key', id: key.id, grade: 'token' } as const;
    return caller?.credential.kind === 'app-key' &&
      caller.credential.grade === 'restricted'
      ? { ...caller, credential }
      : caller;
  }
}
