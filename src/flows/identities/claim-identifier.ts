import { Injectable } from '@nestjs/common';
import {
  ActivationService,
  hasLapsed,
} from '../../identity/activation.service.js';
import { type Identifier, realmFor } from '../../identity/identifier.js';
import {
  type Identity,
  isEstablished,
} from '../../identity/identity.entity.js';
import {
  IdentityRepository,
  type IdentityOptions,
} from '../../identity/identity.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Clock } from '../../platform/clock/clock.js';
import { system } from '../../platform/policy/caller.js';
import { DAY } from '../../platform/time.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import type { UserIds, User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';
import { UserService, userTarget } from '../../user/user.service.js';

/**
 * Gives a user an identifier. It may be taken from a sign-up whose activation
 * code has expired, or from a user who added it as a further address and has
 * not verified it within a day. So nobody can keep an address from its real
 * owner just by typing it in.
 */
@Injectable()
export class ClaimIdentifier {
  constructor(
    private readonly identities: IdentityRepository,
    private readonly activations: ActivationService,
    private readonly passwords: PasswordService,
    private readonly users: UserService,
    private readonly userRows: UserRepository,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
    private readonly clock: Clock,
  ) {}

  async claim(
    user: UserIds,
    identifier: Identifier,
    terms?: IdentityOptions,
  ): Promise<Identity> {
    await this.free(
      realmFor(user, identifier),
      identifier,
      Boolean(terms?.verifiedAt),
    );
    return this.identities.add(user, identifier, terms);
  }

  /** Takes an identifier from the user who has it, if `isClaimable()` allows that. */
  async free(
    realm: string,
    identifier: Identifier,
    isProven: boolean,
  ): Promise<void> {
    for (const held of await this.identities.findAll(realm, identifier)) {
      if (!(await this.isClaimable(held, isProven))) continue;
      const owner = await this.users.lock(held.userId);
      // Checked again under the lock, because its owner may have just verified
      // it.
      const current = await this.identities.find(realm, held);
      if (
        owner &&
        current?.id === held.id &&
        (await this.isClaimable(current, isProven))
      )
        await this.release(owner, current);
    }
  }

  /** Takes back an anonymous user's upgrade that has not been activated. */
  async withdrawUpgrade({ id }: User): Promise<void> {
    const activation = await this.activations.find(id);
    if (!activation) return;
    await this.identities.delete(activation.identityId);
    await this.passwords.remove(id);
  }

  /**
   * Whether an identity may be taken from its user. `isProven` says that the
   * claimant has proved the address, and so need not wait a day.
   */
  async isClaimable(identity: Identity, isProven: boolean): Promise<boolean> {
    const { id, userId, createdAt } = identity;
    if (!isEstablished(identity))
      return (
        isProven || createdAt < (await this.clock.timeFor(createdAt)) - DAY
      );
    const activation = await this.activations.find(userId);
    return (
      activation?.identityId === id &&
      hasLapsed(activation, await this.clock.timeFor(createdAt))
    );
  }

  private async release(owner: User, identity: Identity): Promise<void> {
    const target = userTarget(owner, await this.tree.pathOf(owner.tenantId));
    if (!isEstablished(identity)) {
      await this.identities.delete(identity.id);
      await this.audit.record(system, 'identity-removed', target, {
        id: identity.id,
        reason: 'never-verified',
      });
    } else if (owner.kind === 'anonymous') {
      await this.withdrawUpgrade(owner);
      await this.users.change(system, owner);
      await this.audit.record(system, 'identity-removed', target, {
        id: identity.id,
        reason: 'never-activated',
      });
    } else if (owner.status === 'pending') {
      await this.userRows.delete(owner.id);
      await this.audit.record(system, 'user-deleted', target, {
        reason: 'never-activated',
      });
    }
  }
}
