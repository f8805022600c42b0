import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { realmOf, STAFF_REALM } from '../../identity/identifier.js';
import { Tickets } from '../../identity/tickets.js';
import { Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { IssuedSession } from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { userTarget } from '../../user/user.service.js';
import { CheckFactor, wrongPasskey } from '../factors/check-factor.js';
import { FactorOffer, FactorOffers } from '../factors/factor-offers.js';
import { PasskeyAnswer, PasskeyRequest } from '../factors/factor.inputs.js';
import { CompleteLogin } from './complete-login.js';

/** A login with a passkey alone, which counts as two factors. */
@Injectable()
export class LogInByPasskey {
  constructor(
    private readonly apps: AppFinder,
    private readonly offers: FactorOffers,
    private readonly checkFactor: CheckFactor,
    private readonly tickets: Tickets,
    private readonly completeLogin: CompleteLogin,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
  ) {}

  async offer({ app, origin }: PasskeyRequest): Promise<FactorOffer> {
    return this.offers.toUse(
      app ? (await this.apps.named(app)).app.id : null,
      origin,
    );
  }

  async open(caller: Caller, answer: PasskeyAnswer): Promise<IssuedSession> {
    this.rateLimiter.consume(caller.client);
    const ticket = this.tickets.read('passkey', answer.ticket);
    const factor = await this.checkFactor.passkeyIn(answer.passkey);
    if (!ticket || !factor) throw wrongPasskey();
    const { appId } = ticket;
    const realm = appId
      ? (await this.apps.named(appId)).app.poolId
      : STAFF_REALM;
    return this.completeLogin.run(caller, factor.userId, async (user) => {
      if (!user || realmOf(user) !== realm) return wrongPasskey();
      const target = {
        ...userTarget(user, await this.tree.pathOf(user.tenantId)),
        appId,
      };
      const checked = await this.checkFactor.passkey(
        caller,
        user,
        target,
        answer,
      );
      if (checked instanceof Problem) return checked;
      return { method: 'passkey', user, appId, carrier: answer.carrier };
    });
  }
}
