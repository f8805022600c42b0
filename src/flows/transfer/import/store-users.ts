import { setImmediate as pause } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { FactorRepository } from '../../../identity/factor.repository.js';
import { Identity } from '../../../identity/identity.entity.js';
import {
  identityFor,
  IdentityRepository,
} from '../../../identity/identity.repository.js';
import { PasswordService } from '../../../identity/password.service.js';
import { ProviderLinkRepository } from '../../../identity/provider-link.repository.js';
import type { ProviderProof } from '../../../identity/provider-proof.js';
import { ProviderUnlinkRepository } from '../../../identity/provider-unlink.repository.js';
import type { Id } from '../../../platform/crypto/id.js';
import {
  inOrder,
  type Insert,
} from '../../../platform/database/insert-rows.js';
import { slicesOf } from '../../../platform/slices.js';
import { isProviderName } from '../../../platform/social/providers/index.js';
import { UserRepository } from '../../../user/user.repository.js';
import type { UserToCreate, Destination } from './destination.js';
import { warnOfFactor } from './formats/credentials.js';
import { RestoreAccess } from './restore-access.js';

const AT_ONCE = 1024;

/**
 * Prepares the inserts for new users and their credentials in advance, so that
 * the transaction spends its time only on writing.
 */
@Injectable()
export class StoreUsers {
  constructor(
    private readonly users: UserRepository,
    private readonly identities: IdentityRepository,
    private readonly links: ProviderLinkRepository,
    private readonly unlinks: ProviderUnlinkRepository,
    private readonly passwords: PasswordService,
    private readonly factors: FactorRepository,
    private readonly access: RestoreAccess,
  ) {}

  async prepare(toCreate: UserToCreate[], to: Destination): Promise<Insert> {
    const [users, credentials]: [Insert[], Insert[]] = [[], []];
    for (const some of slicesOf(toCreate, AT_ONCE)) {
      users.push(this.users.prepare(some.map(({ user }) => user)));
      credentials.push(this.prepareCredentials(some, to));
      await pause();
    }
    return inOrder([
      ...users,
      ...credentials,
      (): Promise<void> => this.restoreAccess(toCreate, to),
    ]);
  }

  prepareCredentials(
    toCreate: UserToCreate[],
    { caller }: Destination,
  ): Insert {
    const identities = toCreate.flatMap(({ imported, user }) =>
      imported.identities.map((one) => identityFor(user, one, one)),
    );
    const passwords = toCreate.flatMap(({ imported: { password }, user }) =>
      password ? { userId: user.id, ...password } : [],
    );
    const withFactors = toCreate.filter(
      ({ imported }) => imported.factors.length > 0,
    );
    return inOrder([
      this.identities.prepare(identities),
      this.links.prepare(new Map(identities.flatMap(emptyProviderProof))),
      this.unlinks.prepare(
        toCreate.flatMap(({ imported: { unlinked = [] }, user }) =>
          unlinked.map((account) => ({ user, account })),
        ),
      ),
      this.passwords.adopt(caller, passwords),
      ...withFactors.map(
        (userToCreate) => (): Promise<void> => this.addFactors(userToCreate),
      ),
    ]);
  }

  private async restoreAccess(
    toCreate: UserToCreate[],
    to: Destination,
  ): Promise<void> {
    for (const { imported, user } of toCreate) {
      if (imported.access)
        await this.access.restore(
          to,
          user.id,
          imported.access,
          imported.warnings,
        );
    }
  }

  private async addFactors({ imported, user }: UserToCreate): Promise<void> {
    for (const factor of imported.factors) {
      const isTaken =
        factor.credentialId &&
        (await this.factors.findPasskey(factor.credentialId));
      if (isTaken)
        warnOfFactor(
          imported,
          'a passkey that a user of this server already has',
        );
      else await this.factors.add(user.id, factor.name, factor);
    }
  }
}

/**
 * An imported provider link starts with no profile or tokens. The user's next
 * login with that provider fills them in.
 */
function emptyProviderProof({
  id,
  type,
  value,
}: Identity): [Id, ProviderProof][] {
  if (!isProviderName(type)) return [];
  return [
    [
      id,
      {
        provider: type,
        subject: value,
        email: null,
        emailVerified: false,
        profile: {},
        original: {},
        tokens: {},
      },
    ],
  ];
}
