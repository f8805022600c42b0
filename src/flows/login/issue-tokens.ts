import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, notFound } from '../../platform/errors/problem.js';
import { Whole } from '../../platform/input/fields.js';
import { type Caller, system } from '../../platform/policy/caller.js';
import { type Action, authorize } from '../../platform/policy/can.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import { SECOND } from '../../platform/time.js';
import type { CarrierChoice } from '../../session/session.inputs.js';
import {
  type IssuedSession,
  type SessionOptions,
  SessionService,
} from '../../session/session.service.js';
import { User } from '../../user/user.entity.js';
import { Accounts, type Subject } from '../caller/accounts.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { staleToken } from '../mail/mailed-tokens.js';
import { UpdateUser } from '../users/update-user.js';

export class OneTimeTerms {
  @Whole({
    prompt: 'Life in seconds (7200 if left out)',
    min: 1,
    max: 7 * 24 * 3600,
    optional: true,
  })
  expiresIn?: number;
}

export interface Exchange extends CarrierChoice {
  token: string;

  /** An app's id or public key. Left out, the app that the user came through. */
  app?: string;

  /** Lets the token also activate a pending user. */
  activateUser?: boolean;
}

type TokenKind = 'access' | 'one-time';

export interface OneTime {
  token: string;
  expiresAt: number;
}

/** The action that issues tokens for this user. */
export function mintAction({ kind }: Pick<User, 'kind'>): Action {
  return kind === 'external' ? 'user.mint-external' : 'user.mint';
}

/** Logs a user in on the word of a caller who may: at once, or by a one-time token. */
@Injectable()
export class IssueTokens {
  constructor(
    private readonly accounts: Accounts,
    private readonly updateUser: UpdateUser,
    private readonly apps: AppFinder,
    private readonly standing: CheckUserStatus,
    private readonly sessions: SessionService,
    private readonly tokens: OneTimeTokenRepository,
    private readonly factors: FactorRepository,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** The user, if the caller may issue such a token for them now. */
  async require(caller: Caller, id: Id, kind: TokenKind): Promise<Subject> {
    const subject = await this.accounts.find(caller, id);
    if (!subject) throw notFound('user');
    authorize(caller, mintAction(subject.user), subject.target);
    const isInvitation =
      kind === 'one-time' && subject.user.status === 'pending';
    const refusal =
      !isInvitation && (await this.standing.refusalOf(subject.user));
    if (refusal) throw refusal;
    return subject;
  }

  accessToken(
    caller: Caller,
    id: Id,
    { carrier, claims }: Pick<SessionOptions, 'carrier' | 'claims'>,
  ): Promise<IssuedSession> {
    return this.database.transaction(async () => {
      await this.database.lock(User, id);
      const { user } = await this.require(caller, id, 'access');
      const appId = caller.poolId === user.poolId ? caller.appId : user.appId;
      return this.sessions.open(caller, user, {
        method: 'access-token',
        appId,
        carrier,
        claims,
        isForAnother: caller.userId !== user.id,
        isIndirect: true,
      });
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

  /** A refusal leaves the token unspent. */
  async exchange(
    caller: Caller,
    { token, app, activateUser, carrier }: Exchange,
  ): Promise<IssuedSession> {
    this.rateLimiter.consume(caller.client);
    const appContext = app ? await this.apps.named(app, 'client_id') : null;
    const known = await this.tokens.peek('login', token);
    return this.database.commitThenRefuse(async () => {
      const subject = known?.userId && (await this.accounts.lock(known.userId));
      if (!subject || !(await this.tokens.peek('login', token)))
        throw staleToken();
      const { user } = subject;
      if (appContext && appContext.app.poolId !== user.poolId)
        throw invalidField('client_id', "must be an app of the user's pool");
      const appId = appContext?.app.id ?? user.appId;
      const admits = activateUser && user.status === 'pending';
      const refusal = !admits && (await this.standing.refusalOf(user));
      if (refusal) {
        const target = { ...subject.target, appId };
        const details = { reason: refusal.code };
        await this.audit.record(caller, 'login-failed', target, details);
        return refusal;
      }
      if (!(await this.tokens.spend('login', token))) throw staleToken();
      if (admits) await this.updateUser.admit(caller, subject);
      return this.sessions.open(caller, user, {
        method: 'one-time-token',
        appId,
        carrier,
        isIndirect: known.isSelfIssued || (await this.hasOwnLogin(user)),
      });
    });
  }

  /** A user who has none is being invited, and needs a recent login to set one up. */
  private async hasOwnLogin({ id }: User): Promise<boolean> {
    const { hasPassword, identities } = await this.accounts.read(system, id);
    return (
      hasPassword ||
      identities.some(({ type }) => isProviderName(type)) ||
      this.factors.existFor(id)
    );
  }
}
