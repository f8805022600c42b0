import { Injectable } from '@nestjs/common';
import { App } from '../../app/app.entity.js';
import { Identity } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { Id } from '../../platform/crypto/id.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';

/**
 * Finds the user whose claims an app is to get. The token's scope decides which
 * claims those are.
 */
@Injectable()
export class ReadUserClaims {
  constructor(
    private readonly users: UserRepository,
    private readonly identities: IdentityRepository,
  ) {}

  async of(
    { poolId }: App,
    id: Id,
  ): Promise<{ user: User; identities: Identity[] } | null> {
    const user = await this.users.find(EVERYWHERE, id);
    return user?.poolId === poolId
      ? { user, identities: await this.identities.of([id]) }
      : null;
  }
}
