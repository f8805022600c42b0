import { Injectable } from '@nestjs/common';
import { AppFinder } from '../app/app-finder.js';
import { OneTimeTokenRepository } from '../identity/one-time-token.repository.js';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { Database } from '../platform/database/database.js';
import { invalidField, notFound } from '../platform/errors/problem.js';
import { Whole } from '../platform/input/fields.js';
import type { Caller } from '../platform/policy/caller.js';
import { type Action, authorize } from '../platform/policy/can.js';
import { RateLimiter } from '../platform/rate-limiter.js';
import { SECOND } from '../platform/time.js';
import type { CarrierChoice } from '../session/session.inputs.js';
import {
  type IssuedSession,
  SessionService,
} from '../session/session.service.js';
import { User } from '../user/user.entity.js';
import { Accounts, type Subject } from './accounts.js';
import { statusRefusal } from './log-in.js';
import { staleToken } from './mailed-tokens.js';
import { UpdateUser } from './update-user.js';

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

export interface OneTime {
  token: string;
  expiresAt: number;
}

/** The action that issues tokens for this user. */
export function mintAction({ kind }: User): Action {
  return kind === 'external' ? 'user.mint-external' : 'user.mint';
}

/** Logs a user in on the word of a caller who may: at once, or by a one-time token. */
@Injectable()
export class IssueTokens {
  constructor(
    private readonly accounts: Accounts,
    private readonly updateUser: UpdateUser,
    private readonly apps: AppFinder,
    private readonly sessions: SessionService,
    private readonly tokens: OneTimeTokenRepository,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** The user, if the caller may issue tokens for them. */
  async require(caller: Caller, id: Id): Promise<Subject> {
    const subject = await this.accounts.find(caller, id);
    if (!subject) throw notFound('user');
    authorize(caller, mintAction(subject.user), subject.target);
    return subject;
  }

  accessToken(
    caller: Caller,
    id: Id,
    { carrier }: CarrierChoice,
  ): Promise<IssuedSession> {
    return this.database.transaction(async () => {
      await this.database.lock(User, id);
      const { user } = await this.require(caller, id);
      const refusal = statusRefusal(user);
      if (refusal) throw refusal;
      const appId = caller.poolId === user.poolId ? caller.appId : user.appId;
      return this.sessions.open(caller, user, {
        method: 'access-token',
        appId,
        carrier,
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
      const { user, target } = await this.require(caller, id);
      const refusal = user.status === 'inactive' && statusRefusal(user);
      if (refusal) throw refusal;
      const expiresAt = Date.now() + expiresIn * SECOND;
      const token = await this.tokens.issue({
        purpose: 'login',
        userId: id,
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
    this.rateLimiter.admit(caller.client);
    const door = app ? await this.apps.named(app, 'client_id') : null;
    const known = await this.tokens.peek('login', token);
    return this.database.transaction(async () => {
      const subject = known?.userId && (await this.accounts.lock(known.userId));
      if (!subject || !(await this.tokens.spend('login', token)))
        throw staleToken();
      const { user } = subject;
      if (door && door.app.poolId !== user.poolId)
        throw invalidField('client_id', "must be an app of the user's pool");
      const refusal = statusRefusal(user);
      if (activateUser && user.status === 'pending')
        await this.updateUser.admit(caller, subject);
      else if (refusal) throw refusal;
      return this.sessions.open(caller, user, {
        method: 'one-time-token',
        appId: door?.app.id ?? user.appId,
        carrier,
      });
    });
  }
}
