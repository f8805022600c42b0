import { Injectable } from '@nestjs/common';
import { App } from '../../app/app.entity.js';
import { Database } from '../../platform/database/database.js';
import type { Client } from '../../platform/policy/caller.js';
import { Caller } from '../../platform/policy/caller.js';
import { Session } from '../../session/session.entity.js';
import { SessionRepository } from '../../session/session.repository.js';
import { PoolService } from '../../tenant/pool.service.js';
import { User } from '../../user/user.entity.js';
import { Identify } from '../caller/identify.js';
import { ManageSessions } from '../sessions/manage-sessions.js';

/** A browser that is logged in to one pool, through the hosted pages. */
export interface BrowserLogin {
  session: Session;
  caller: Caller;
}

const STRONG_METHODS = ['totp', 'passkey', 'recovery-code'];

export function isMultiFactor({ methods }: Session): boolean {
  return methods.some((method) => STRONG_METHODS.includes(method));
}

/** Single sign-on: one session in a browser serves every app of a pool. */
@Injectable()
export class BrowserLogins {
  constructor(
    private readonly identify: Identify,
    private readonly sessions: SessionRepository,
    private readonly manageSessions: ManageSessions,
    private readonly pools: PoolService,
    private readonly database: Database,
  ) {}

  /** Finds the login only if it may be used: with a second factor, if the pool requires one. */
  async findUsable(
    client: Client,
    app: App,
    key: string,
  ): Promise<BrowserLogin | null> {
    const login = await this.find(client, app, key);
    if (!login || isMultiFactor(login.session)) return login;
    return (await this.pools.requiresSecondFactor(app.poolId)) ? null : login;
  }

  /** Finds the login only if its session was opened as a cookie, in the app's pool. */
  async find(
    client: Client,
    { id: appId, poolId }: App,
    key: string,
  ): Promise<BrowserLogin | null> {
    const login = await this.findByKey(client, key);
    if (login?.caller.poolId !== poolId) return null;
    const { session, caller } = login;
    if (session.carrier !== 'cookie') return null;
    return { session, caller: { ...caller, appId } };
  }

  /** Finds the session of a cookie's key, whatever its carrier and its pool. */
  async findByKey(client: Client, key: string): Promise<BrowserLogin | null> {
    const caller = await this.identify.byKey(client, key);
    if (caller?.credential.kind !== 'session') return null;
    const session = await this.sessions.find(caller.credential.id);
    return session && { session, caller };
  }

  /** A new login ends the browser's old one. If the user is the same, their apps stay logged in. */
  async replace(
    { session, caller }: BrowserLogin,
    next: Session,
  ): Promise<void> {
    await this.database.transaction(async () => {
      await this.database.lock(User, session.userId);
      if (!(await this.sessions.find(session.id))) return;
      if (next.userId === session.userId)
        await this.sessions.reparent(session.id, next.id);
      await this.manageSessions.logOut(caller);
    });
  }
}
