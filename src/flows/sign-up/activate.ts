import { Injectable } from '@nestjs/common';
import { AppReference } from '../../app/app-reference.js';
import {
  ActivationService,
  hasLapsed,
} from '../../identity/activation.service.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import { Ref, Secret, Text } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { CarrierChoice } from '../../session/session.inputs.js';
import type { IssuedSession } from '../../session/session.service.js';
import { UserService } from '../../user/user.service.js';
import { CompleteLogin } from '../login/complete-login.js';
import { CheckAccountOwner } from '../mail/check-account-owner.js';
import { RedeemActivationCode } from './redeem-activation-code.js';

export class ActivationAttempt extends CarrierChoice {
  @Ref({ prompt: 'User', control: 'hidden' })
  user!: Id;

  @Text({ prompt: 'Activation code', max: 80 })
  code!: string;

  /** If it is named, the user must be of its pool. */
  @AppReference({ optional: true, unlisted: true })
  app?: string;
}

export class PageActivation extends ActivationAttempt {
  /** The page that the mail links to asks for the password too. */
  @Secret({ prompt: 'The password that you chose', optional: true })
  password?: string;
}

/** Completes a sign-up, or the upgrade of an anonymous user. */
@Injectable()
export class Activate {
  constructor(
    private readonly users: UserService,
    private readonly activations: ActivationService,
    private readonly codes: RedeemActivationCode,
    private readonly accountOwner: CheckAccountOwner,
    private readonly completeLogin: CompleteLogin,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
  ) {}

  andLogIn(caller: Caller, attempt: ActivationAttempt): Promise<IssuedSession> {
    this.rateLimiter.consume(caller.client);
    const { carrier } = attempt;
    return this.completeLogin.run(caller, attempt.user, async (user) => {
      this.rateLimiter.consumeOutsidePool(caller.client, user?.poolId);
      const activated = await this.codes.redeem(caller, user, attempt);
      if (activated instanceof Problem) return activated;
      return {
        ...activated,
        method: 'activation',
        carrier,
        activatesUser: true,
      };
    });
  }

  /** For a page that anyone who gets the mail can reach. It logs nobody in. */
  async withoutLogin(caller: Caller, attempt: PageActivation): Promise<void> {
    this.rateLimiter.consume(caller.client);
    // This is a page, so no app's server sends it.
    this.rateLimiter.consumeOutsidePool(caller.client);
    const activation = await this.activations.find(attempt.user);
    if (activation?.mode === 'mailed' && !hasLapsed(activation))
      await this.accountOwner.check(caller, attempt.user, attempt.password);
    await this.database.commitThenRefuse(async () =>
      this.codes.redeem(caller, await this.users.lock(attempt.user), attempt),
    );
  }
}
