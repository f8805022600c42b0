import { Injectable } from '@nestjs/common';
import { HoldingsService } from '../../access/holdings.service.js';
import { App } from '../../app/app.entity.js';
import { Identity } from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { Id } from '../../platform/crypto/id.js';
import type { Holdings } from '../../platform/policy/holdings.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { User } from '../../user/user.entity.js';
import { UserRepository } from '../../user/user.repository.js';

export interface ClaimSources {
  user: User;
  identities: Identity[];
  /** Read at the first call, since most tokens need none of it. */
  holdings: () => Promise<Holdings>;
}

/**
 * Finds the user whose claims an app is to get. The token's scope decides which
 * claims those are.
 */
@Injectable()
export class ReadUserClaims {
  constructor(
    private readonly users: UserRepository,
    private readonly identities: IdentityRepository,
    private readonly holdings: HoldingsService,
  ) {}

  async of({ poolId }: App, id: Id): Promise<ClaimSources | null> {
    const user = await this.users.find(EVERYWHERE, id);
    if (user?.poolId !== poolId) return null;
    let holdings: Promise<Holdings> | undefined;
    return {
      user,
      identities: await this.identities.of([id]),
      holdings: () => (holdings ??= Promise.resolve(this.holdings.ofOne(user))),
    };
  }
}
