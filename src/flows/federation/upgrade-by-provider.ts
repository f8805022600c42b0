import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import { Identity } from '../../identity/identity.entity.js';
import type { ProviderProof } from '../../identity/provider-proof.js';
import type { Caller } from '../../platform/policy/caller.js';
import { profileIn } from '../../user/profile.js';
import { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import { ClaimIdentifier } from '../identities/claim-identifier.js';
import { ANONYMOUS } from '../login/log-in-anonymously.js';
import { checkOpenForSignUp } from '../sign-up/sign-up.js';
import { LeaveAnonymity } from '../users/leave-anonymity.js';
import { profileOf, SocialAccounts } from './social-accounts.js';

/** Turns an anonymous user into a person when they link a social provider. */
@Injectable()
export class UpgradeByProvider {
  constructor(
    private readonly social: SocialAccounts,
    private readonly users: UserService,
    private readonly identifiers: ClaimIdentifier,
    private readonly anonymity: LeaveAnonymity,
  ) {}

  /** The user, who must be locked, keeps their id and any profile fields that they have filled in. */
  async upgrade(
    caller: Caller,
    appContext: AppContext,
    user: User,
    proof: ProviderProof,
  ): Promise<Identity> {
    checkOpenForSignUp(appContext.app);
    await this.identifiers.withdrawUpgrade(user);
    const identity = await this.social.attach(caller, appContext, user, proof);
    await this.social.adoptAddress(user, proof);
    const own = Object.entries(profileIn(user)).filter(
      ([, value]) => value !== null && value !== ANONYMOUS,
    );
    await this.users.change(
      caller,
      user,
      { kind: 'person' },
      { ...profileOf(proof), ...Object.fromEntries(own) },
    );
    await this.anonymity.endAccess(caller, user);
    return identity;
  }
}
