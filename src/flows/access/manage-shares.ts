import { Injectable } from '@nestjs/common';
import { ShareSearch } from '../../access/access.inputs.js';
import { GrantService } from '../../access/grant.service.js';
import { RoleFinder, type RoleView } from '../../access/role-finder.js';
import { Role } from '../../access/role.entity.js';
import { RoleRepository } from '../../access/role.repository.js';
import type { Share } from '../../access/share.entity.js';
import { ShareRepository } from '../../access/share.repository.js';
import { Email, realmOf } from '../../identity/identifier.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import type { Page } from '../../platform/database/paging.js';
import {
  invalidField,
  notFound,
  Problem,
} from '../../platform/errors/problem.js';
import { Ref } from '../../platform/input/fields.js';
import type { JsonObject } from '../../platform/input/json.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize, can } from '../../platform/policy/can.js';
import { powersIn } from '../../platform/policy/holdings.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import type { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { Accounts, type Subject } from '../caller/accounts.js';

const MAX_SHARES = 100;

export class NewShare {
  @Ref({ prompt: 'Role' })
  role!: Id;

  @Email({ prompt: 'To the user with this e-mail address', optional: true })
  email?: string;

  @Ref({ prompt: 'Or with this id', optional: true })
  actor?: Id;
}

export interface ShareView {
  share: Share;

  /** The grantor or the actor: the one through whom the share was reached. */
  partyId: Id;
  roleName: string;
  grantorName: string;

  /** The shared key. Only the actor, to whom the role is lent, gets it. */
  key?: string;
}

export interface Shares extends Subject, Page<ShareView> {
  /** The roles that the caller may lend as this user. */
  lendable: Role[];
}

/**
 * A user (the grantor) lends a role to another user of their pool (the actor).
 * Either of them may revoke the share.
 */
@Injectable()
export class ManageShares {
  constructor(
    private readonly accounts: Accounts,
    private readonly shares: ShareRepository,
    private readonly roles: RoleRepository,
    private readonly finder: RoleFinder,
    private readonly grants: GrantService,
    private readonly users: UserRepository,
    private readonly identities: IdentityRepository,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  create(caller: Caller, userId: Id, input: NewShare): Promise<ShareView> {
    // This is rate-limited like a sign-up, because the answer reveals whether
    // an address has an account.
    this.rateLimiter.consume(caller.client);
    return this.accounts.change(caller, 'share.create', userId, (grantor) =>
      this.lend(caller, grantor, input),
    );
  }

  /** Lists both the shares that the user has given and those that they have received. */
  async list(
    caller: Caller,
    userId: Id,
    request: ShareSearch,
  ): Promise<Shares> {
    const party = await this.accounts.require(caller, 'share.manage', userId);
    const page = await this.shares.page(userId, request);
    const candidates = await this.lendableRoles(party);
    return {
      ...party,
      ...page,
      items: page.items.map(await this.viewer(caller, party, page.items)),
      lendable: candidates
        .filter(({ target }) => can(caller, 'share.lend', target))
        .map(({ role }) => role),
    };
  }

  async read(caller: Caller, userId: Id, id: Id): Promise<ShareView> {
    const party = await this.accounts.require(caller, 'share.manage', userId);
    const share = await this.find(userId, id);
    return (await this.viewer(caller, party, [share]))(share);
  }

  revoke(caller: Caller, userId: Id, id: Id): Promise<void> {
    return this.accounts.change(
      caller,
      'share.manage',
      userId,
      async ({ target }) => {
        const share = await this.find(userId, id);
        await this.shares.delete({ id });
        await this.audit.record(
          caller,
          'share-revoked',
          { ...target, userId: share.userId },
          detailsOf(share),
        );
      },
    );
  }

  private async lend(
    caller: Caller,
    grantor: Subject,
    input: NewShare,
  ): Promise<ShareView> {
    const { user, target } = grantor;
    await this.database.lock(Role, input.role);
    const [lendable] = await this.lendableRoles(grantor, input.role);
    if (!lendable) {
      throw invalidField(
        'role',
        'names no role that may be lent here',
        'not-found',
      );
    }
    authorize(caller, 'share.lend', lendable.target);
    const actorId = await this.actorIn(input, user);
    if ((await this.shares.countGiven(user.id)) >= MAX_SHARES) {
      const detail = `A user lends at most ${MAX_SHARES} roles. Revoke one.`;
      throw new Problem('limit-reached', detail);
    }
    const share = await this.shares.add({
      userId: user.id,
      actorId,
      roleId: input.role,
      email: input.email ?? null,
    });
    await this.audit.record(caller, 'share-created', target, detailsOf(share));
    return (await this.viewer(caller, grantor, [share]))(share);
  }

  private async find(partyId: Id, id: Id): Promise<Share> {
    const share = await this.shares.find(partyId, id);
    if (!share) throw notFound('share');
    return share;
  }

  /** Shareable roles, each with the powers that it would give in the grantor's tenant. */
  private async lendableRoles(
    { target, holdings }: Subject,
    id?: Id,
  ): Promise<RoleView[]> {
    const views = await this.finder.views(
      await this.roles.lendable(target, holdings.roles, id),
    );
    const withReach = await this.grants.reachResolver(
      views.flatMap(({ grants }) => grants),
    );
    return views.map((view) => ({
      ...view,
      target: {
        ...target,
        powers: powersIn(withReach(view.grants, target.path)),
      },
    }));
  }

  private async actorIn(
    { email, actor }: NewShare,
    grantor: User,
  ): Promise<Id> {
    if (Boolean(email) === Boolean(actor))
      throw invalidField('email', 'or actor is required, but not both');
    const field = email ? 'email' : 'actor';
    const id = email
      ? await this.identities.ownerOf(realmOf(grantor), email)
      : actor;
    const user = await this.users.find(EVERYWHERE, id ?? '');
    if (user?.poolId !== grantor.poolId || user.status !== 'active')
      throw notFound('user', field);
    if (user.id === grantor.id)
      throw invalidField(field, 'must name someone else');
    return user.id;
  }

  private async viewer(
    caller: Caller,
    party: Subject,
    shares: Share[],
  ): Promise<(share: Share) => ShareView> {
    const roles = await this.roles.findMany(
      EVERYWHERE,
      shares.map(({ roleId }) => roleId),
    );
    const names = await this.users.nicknames(
      shares.map(({ userId }) => userId),
    );
    return (share) => ({
      share,
      partyId: party.user.id,
      roleName: roles.find(({ id }) => id === share.roleId)?.name ?? '',
      grantorName: names.get(share.userId) ?? '',
      key: can(caller, 'share.read-key', {
        ...party.target,
        userId: share.actorId,
      })
        ? this.shares.reveal(share)
        : undefined,
    });
  }
}

function detailsOf({ id, roleId, actorId }: Share): JsonObject {
  return { id, role: roleId, actor: actorId };
}
