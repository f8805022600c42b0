import { Injectable } from '@nestjs/common';
import { Factor, FactorType } from '../../identity/factor.entity.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import {
  LoginThrottle,
  secondFactorSubject,
} from '../../identity/login-throttle.js';
import { Passkeys } from '../../identity/passkeys.js';
import { RecoveryCodes } from '../../identity/recovery-codes.js';
import { Tickets } from '../../identity/tickets.js';
import { stepOf } from '../../identity/totp.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Problem, invalidField } from '../../platform/errors/problem.js';
import type { JsonObject } from '../../platform/input/json.js';
import { Caller } from '../../platform/policy/caller.js';
import { Target } from '../../platform/policy/conditions.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { loginBlocked } from '../caller/check-password.js';
import { FactorOffers } from './factor-offers.js';
import { FactorProof } from './factor.inputs.js';

export type SecondFactor = FactorType | 'recovery-code';

/**
 * Checks every authenticator code, recovery code and passkey. Call it in a
 * transaction that has locked the user.
 */
@Injectable()
export class CheckFactor {
  constructor(
    private readonly factors: FactorRepository,
    private readonly recoveryCodes: RecoveryCodes,
    private readonly passkeys: Passkeys,
    private readonly offers: FactorOffers,
    private readonly tickets: Tickets,
    private readonly throttle: LoginThrottle,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
  ) {}

  /**
   * Returns a problem instead of throwing it, so that the failed attempt can be
   * committed first.
   */
  async code(
    caller: Caller,
    user: User,
    target: Target,
    code: string,
  ): Promise<SecondFactor | Problem> {
    const subject = secondFactorSubject(user.id);
    const isBlocked = (await this.throttle.blocks([subject])).has(subject);
    const used = isBlocked ? null : await this.spendCode(user, code);
    if (used) {
      await this.throttle.clear(subject);
      return used;
    }
    const { blockedUntil, locks } = await this.throttle.countFailure(
      subject,
      await this.tree.settingsAt(target.path),
    );
    await this.audit.record(caller, 'login-failed', target, {
      reason: blockedUntil ? 'blocked' : 'wrong-code',
    });
    if (locks) await this.audit.record(caller, 'account-locked', target);
    return blockedUntil
      ? loginBlocked(blockedUntil)
      : invalidField(
          'authenticationCode',
          'is wrong, or has been used',
          'invalid-credentials',
        );
  }

  /**
   * A signature cannot be guessed, so a wrong one is logged but does not count
   * towards a lock-out.
   */
  async passkey(
    caller: Caller,
    user: User,
    target: Target,
    { ticket = '', passkey = {} }: FactorProof,
  ): Promise<SecondFactor | Problem> {
    const ceremony = this.tickets.read('passkey', ticket);
    const factor = await this.passkeyIn(passkey);
    if (ceremony && factor?.userId === user.id) {
      const expected = await this.offers.expectedAnswer(
        ceremony,
        user,
        target.appId ?? null,
      );
      const count = await this.passkeys.signed(factor, expected, passkey);
      if (
        count !== null &&
        (await this.tickets.spend(ceremony)) &&
        (await this.factors.advance(factor, count))
      )
        return 'passkey';
    }
    await this.audit.record(caller, 'login-failed', target, {
      reason: 'wrong-passkey',
    });
    return wrongPasskey();
  }

  /** The stored passkey that a browser's answer names. The answer is not verified here. */
  async passkeyIn({ id }: JsonObject): Promise<Factor | null> {
    return typeof id === 'string' ? this.factors.findPasskey(id) : null;
  }

  private async spendCode(
    user: User,
    code: string,
  ): Promise<SecondFactor | null> {
    for (const factor of await this.factors.of(user.id)) {
      const step =
        factor.type === 'totp'
          ? stepOf(this.factors.reveal(factor), code)
          : null;
      if (
        step !== null &&
        step > factor.counter &&
        (await this.factors.advance(factor, step))
      )
        return 'totp';
    }
    return (await this.recoveryCodes.spend(user.id, code))
      ? 'recovery-code'
      : null;
  }
}

export function wrongPasskey(): Problem {
  return invalidField(
    'passkey',
    'is not known here, or its ticket is used or expired',
    'invalid-credentials',
  );
}
