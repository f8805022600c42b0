import { Injectable } from '@nestjs/common';
import { Problem } from '../../platform/errors/problem.js';
import { hasPassed } from '../../platform/time.js';
import { expired } from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';

/** Checks that a user is active and has not expired, whichever credential they present. */
@Injectable()
export class CheckUserStatus {
  constructor(private readonly tree: TenantTree) {}

  /** The reason to refuse this user, or null if there is none. */
  async refusalOf(user: User): Promise<Problem | null> {
    if (user.status === 'pending') return notActivated();
    if (user.status === 'inactive') {
      return new Problem('user-inactive', 'This account has been deactivated.');
    }
    return (await this.hasExpired(user)) ? expired() : null;
  }

  async hasExpired({ expiresAt, tenantId }: User): Promise<boolean> {
    return hasPassed(expiresAt) || this.tree.hasExpired(tenantId);
  }
}

export function notActivated(): Problem {
  return new Problem(
    'not-activated',
    'Activate this account first, with the code from its sign-up.',
  );
}
