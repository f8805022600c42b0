import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { STAFF_REALM, realmOf } from '../../identity/identifier.js';
import { Tickets } from '../../identity/tickets.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import {
  IssuedSession,
  SessionService,
} from '../../session/session.service.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { CheckFactor, wrongPasskey } from '../factors/check-factor.js';
import { FactorOffer, FactorOffers } from '../factors/factor-offers.js';
import { PasskeyAnswer, PasskeyRequest } from '../factors/factor.inputs.js';

/** A login with a passkey alone, which counts as two factors. */
@Injectable()
export class LogInByPasskey {
  constructor(
    private readonly apps: AppFinder,
    private readonly users: UserService,
    private readonly standing: CheckUserStatus,
    private readonly offers: FactorOffers,
    private readonly check: CheckFactor,
    private readonly tickets: Tickets,
    private readonly sessions: SessionService,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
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
    const factor = await this.check.passkeyIn(answer.passkey);
    if (!ticket || !factor) throw wrongPasskey();
    const { appId } = ticket;
    const realm = appId
      ? (await this.apps.named(appId)).app.poolId
      : STAFF_REALM;
    return this.database.commitThenRefuse(async () => {
      const user = await this.users.lock(factor.userId);
      if (!user || realmOf(user) !== realm) return wrongPasskey();
      const target = {
        ...userTarget(user, await this.tree.pathOf(user.tenantId)),
        appId,
      };
      const method = await this.check.passkey(caller, user, target, answer);
      if (method instanceof Problem) return method;
      const refusal = await this.standing.refusalOf(user);
      if (!refusal)
        return this.sessions.open(caller, user, {
          method,
          appId,
          carrier: answer.carrier,
        });
      await this.audit.record(caller, 'login-failed', target, {
        reason: refusal.code,
      });
      return refusal;
    });
  }
}
