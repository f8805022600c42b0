import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppProviders } from '../../app/app-providers.js';
import { Identity } from '../../identity/identity.entity.js';
import { ProviderLinkRepository } from '../../identity/provider-link.repository.js';
import type { ProviderProof } from '../../identity/provider-proof.js';
import type { ProviderAccount } from '../../identity/provider-unlink.entity.js';
import { ProviderUnlinkRepository } from '../../identity/provider-unlink.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Caller } from '../../platform/policy/caller.js';
import { can } from '../../platform/policy/can.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import { User } from '../../user/user.entity.js';
import { type Account, Accounts } from '../caller/accounts.js';

export interface LinkView {
  identity: Identity;
  /** Its tokens are left out for a caller who may not read them. */
  proof: ProviderProof;
}

export interface Links extends Account {
  links: LinkView[];
  unlinked: ProviderAccount[];
  /** Whether their app has any provider to link. */
  canLink: boolean;
}

/** Lists the social providers that are linked to a user. */
@Injectable()
export class ReadProviderLinks {
  constructor(
    private readonly accounts: Accounts,
    private readonly apps: AppFinder,
    private readonly providers: AppProviders,
    private readonly links: ProviderLinkRepository,
    private readonly unlinks: ProviderUnlinkRepository,
  ) {}

  async list(caller: Caller, userId: Id): Promise<Links> {
    const account = await this.accounts.read(
      caller,
      userId,
      'user.manage-credentials',
    );
    const appId = defaultAppOf(caller, account.user);
    const usable = appId
      ? await this.providers.all(await this.apps.named(appId))
      : {};
    return {
      ...account,
      links: (await this.viewer(caller, [account]))(account),
      unlinked: (await this.unlinks.of([userId]))(userId),
      canLink: mayHaveProviders(account.user) && Object.keys(usable).length > 0,
    };
  }

  /** Loads the links of users whom the caller has read, in one query, and returns a look-up. */
  async viewer(
    caller: Caller,
    accounts: Account[],
  ): Promise<(account: Account) => LinkView[]> {
    const linked = accounts
      .flatMap(({ identities }) => identities)
      .filter(({ type }) => isProviderName(type));
    const proofs = await this.links.of(linked.map(({ id }) => id));
    return ({ identities, target }) => {
      const showsTokens = can(caller, 'user.read-provider-tokens', target);
      return identities.flatMap((identity) => {
        const proof = proofs.get(identity.id);
        return proof
          ? { identity, proof: showsTokens ? proof : { ...proof, tokens: {} } }
          : [];
      });
    };
  }
}

/** The app whose providers count when the request names none. */
export function defaultAppOf(caller: Caller, user: User): Id | null {
  return (caller.poolId === user.poolId ? caller.appId : null) ?? user.appId;
}

export function mayHaveProviders({ kind }: User): boolean {
  return kind === 'person' || kind === 'anonymous';
}
