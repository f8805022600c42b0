import { Injectable } from '@nestjs/common';
import {
  ActivationService,
  hasLapsed,
} from '../identity/activation.service.js';
import { type Identifier, realmOf } from '../identity/identifier.js';
import type { Identity } from '../identity/identity.entity.js';
import { IdentityRepository } from '../identity/identity.repository.js';
import { PasswordService } from '../identity/password.service.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import { system } from '../platform/policy/caller.js';
import { TenantTree } from '../tenant/tenant-tree.js';
import type { Member, User } from '../user/user.entity.js';
import { UserRepository } from '../user/user.repository.js';
import { UserService, userTarget } from '../user/user.service.js';

/**
 * Gives a user an identifier. A sign-up whose code has lapsed gives its address
 * up, so that nobody can keep an address from its owner by never activating.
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
  ) {}

  async claim(user: Member, identifier: Identifier): Promise<Identity> {
    const held = await this.identities.find(realmOf(user), identifier);
    if (held && (await this.isAbandoned(held))) {
      const holder = await this.users.lock(held.userId);
      // Asked again under the lock: an admin may have just activated them.
      if (holder && (await this.isAbandoned(held))) await this.release(holder);
    }
    return this.identities.add(user, identifier);
  }

  /** Takes back an anonymous user's upgrade that has not been activated. */
  async withdrawUpgrade({ id }: User): Promise<void> {
    const activation = await this.activations.find(id);
    if (!activation) return;
    await this.identities.delete(activation.identityId);
    await this.passwords.remove(id);
  }

  private async isAbandoned({ id, userId }: Identity): Promise<boolean> {
    const activation = await this.activations.find(userId);
    return activation?.identityId === id && hasLapsed(activation);
  }

  private async release(holder: User): Promise<void> {
    if (holder.kind === 'anonymous') return this.withdrawUpgrade(holder);
    if (holder.status !== 'pending') return;
    await this.userRows.delete(holder.id);
    const target = userTarget(holder, await this.tree.pathOf(holder.tenantId));
    await this.audit.record(system, 'user-deleted', target, {
      reason: 'never-activated',
    });
  }
}
