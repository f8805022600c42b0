import { Injectable } from '@nestjs/common';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import type { Page, PageRequest } from '../../platform/database/paging.js';
import { notFound } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize, can } from '../../platform/policy/can.js';
import type { Target } from '../../platform/policy/conditions.js';
import { scopeOf } from '../../platform/policy/scope.js';
import type { Session } from '../../session/session.entity.js';
import { SessionSearch } from '../../session/session.inputs.js';
import { SessionRepository } from '../../session/session.repository.js';
import { SessionService } from '../../session/session.service.js';
import { User } from '../../user/user.entity.js';
import { Accounts, type Subject } from '../caller/accounts.js';
import { EndLogins } from './end-logins.js';
import { mintAction } from './mint-action.js';

export interface SessionView {
  session: Session;
  owner: User;
  target: Target;
  /**
   * The session's lasting JWT. It is shown only to a caller who could issue
   * another for this user.
   */
  token?: string;
}

@Injectable()
export class ManageSessions {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly issuer: SessionService,
    private readonly logins: EndLogins,
    private readonly accounts: Accounts,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async read(caller: Caller, id: Id): Promise<SessionView> {
    const session = await this.sessions.find(id);
    if (!session) throw notFound('session');
    const owner = await this.accounts.find(caller, session.userId);
    if (!owner) throw notFound('session');
    const view = this.view(caller, session, owner);
    authorize(caller, 'session.manage', view.target);
    return view;
  }

  async list(
    caller: Caller,
    userId: Id,
    request: PageRequest,
  ): Promise<Page<SessionView>> {
    const owner = await this.accounts.require(
      caller,
      'user.manage-credentials',
      userId,
    );
    const page = await this.sessions.page(userId, request);
    return {
      ...page,
      items: page.items.map((session) => this.view(caller, session, owner)),
    };
  }

  /**
   * Sessions of users who outrank the caller count in the total, but are left
   * out of the items.
   */
  async search(
    caller: Caller,
    search: SessionSearch,
  ): Promise<Page<SessionView>> {
    authorize(caller, 'session.list');
    const page = await this.sessions.search(
      scopeOf(caller, 'write-users'),
      search,
    );
    const ownerOf = await this.accounts.owners(page.items);
    const items = page.items
      .flatMap((session) => {
        const owner = ownerOf(session);
        return owner ? this.view(caller, session, owner) : [];
      })
      .filter(({ target }) => can(caller, 'session.manage', target));
    return { ...page, items };
  }

  async end(caller: Caller, id: Id): Promise<void> {
    const { session, target } = await this.read(caller, id);
    await this.database.transaction(async () => {
      await this.database.lock(User, session.userId);
      await this.sessions.delete(id);
      await this.audit.record(caller, 'session-ended', {
        ...target,
        appId: session.appId,
      });
    });
  }

  /** Ends all of a user's sessions, the caller's own included if it is one of them. */
  endAll(caller: Caller, userId: Id): Promise<void> {
    return this.accounts.change(
      caller,
      'user.manage-credentials',
      userId,
      async ({ user, target }) => {
        await this.logins.of(caller, user);
        await this.audit.record(caller, 'session-ended', target, { all: true });
      },
    );
  }

  async logOut(caller: Caller): Promise<void> {
    const { credential } = caller;
    if (credential.kind !== 'session') throw notFound('session');
    await this.end(caller, credential.id);
  }

  private view(
    caller: Caller,
    session: Session,
    { user, target }: Subject,
  ): SessionView {
    return {
      session,
      owner: user,
      target: { ...target, sessionId: session.id },
      token: can(caller, mintAction(user), target)
        ? this.issuer.reveal(session)
        : undefined,
    };
  }
}
