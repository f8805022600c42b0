import { Injectable } from '@nestjs/common';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { notFound } from '../../platform/errors/problem.js';
import { Seconds } from '../../platform/input/duration.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize } from '../../platform/policy/can.js';
import { SECOND } from '../../platform/time.js';
import type { SessionOptions } from '../../session/new-session.js';
import type { IssuedSession } from '../../session/session.service.js';
import { User } from '../../user/user.entity.js';
import { Accounts, type Subject } from '../caller/accounts.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { mintAction } from '../sessions/mint-action.js';
import { CompleteLogin } from './complete-login.js';

export class OneTimeTerms {
  @Seconds({
    prompt: 'Life in seconds (7200 if left out)',
    min: 1,
    max: 7 * 24 * 3600,
    optional: true,
  })
  expiresIn?: number;
}

type TokenKind = 'access' | 'one-time';

export interface OneTime {
  token: string;
  expiresAt: number;
}

/** Issues tokens that log a user in, to a caller who may act for that user. */
@Injectable()
export class IssueTokens {
  constructor(
    private readonly accounts: Accounts,
    private readonly userStatus: CheckUserStatus,
    private readonly completeLogin: CompleteLogin,
    private readonly tokens: OneTimeTokenRepository,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** Returns the user, or throws if the caller may not issue this kind of token for them now. */
  async require(caller: Caller, id: Id, kind: TokenKind): Promise<Subject> {
    const subject = await this.accounts.find(caller, id);
    if (!subject) throw notFound('user');
    authorize(caller, mintAction(subject.user), subject.target);
    const isInvitation =
      kind === 'one-time' && subject.user.status === 'pending';
    const refusal =
      !isInvitation && (await this.userStatus.refusalOf(subject.user));
    if (refusal) throw refusal;
    return subject;
  }

  accessToken(
    caller: Caller,
    id: Id,
    { carrier, claims }: Pick<SessionOptions, 'carrier' | 'claims'>,
  ): Promise<IssuedSession> {
    return this.completeLogin.run(caller, id, async () => {
      const { user } = await this.require(caller, id, 'access');
      return {
        method: 'access-token',
        user,
        appId: caller.poolId === user.poolId ? caller.appId : user.appId,
        carrier,
        claims,
        isForAnother: caller.userId !== user.id,
        isIndirect: true,
      };
    });
  }

  oneTimeToken(
    caller: Caller,
    id: Id,
    { expiresIn = 7200 }: OneTimeTerms,
  ): Promise<OneTime> {
    return this.database.transaction(async () => {
      await this.database.lock(User, id);
      const { target } = await this.require(caller, id, 'one-time');
      const expiresAt = Date.now() + expiresIn * SECOND;
      const token = await this.tokens.issue({
        purpose: 'login',
        userId: id,
        isSelfIssued: caller.userId === id,
        expiresAt,
      });
      await this.audit.record(caller, 'one-time-token-issued', target);
      return { token, expiresAt };
    });
  }
}
