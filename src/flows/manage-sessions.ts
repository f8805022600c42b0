import { Injectable } from '@nestjs/common';
import { AuditLog } from '../platform/audit/audit-log.js';
import type { Id } from '../platform/crypto/id.js';
import { notFound, Problem } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import type { Target } from '../platform/policy/conditions.js';
import type { Session } from '../session/session.entity.js';
import { SessionRepository } from '../session/session.repository.js';
import { Accounts } from './accounts.js';

export interface SessionView {
  session: Session;
  target: Target;
}

@Injectable()
export class ManageSessions {
  constructor(
    private readonly sessions: SessionRepository,
    private readonly accounts: Accounts,
    private readonly audit: AuditLog,
  ) {}

  async read(caller: Caller, id: Id): Promise<SessionView> {
    const session = await this.sessions.find(id);
    if (!session) throw notFound('session');
    const { target } = await this.accounts
      .require(caller, 'session.manage', session.userId)
      .catch(asMissingSession);
    return { session, target };
  }

  async end(caller: Caller, id: Id): Promise<void> {
    const { userId, appId } = (await this.read(caller, id)).session;
    await this.accounts.change(
      caller,
      'session.manage',
      userId,
      async (who) => {
        await this.sessions.delete(id);
        await this.audit.record(caller, 'session-ended', {
          ...who.target,
          appId,
        });
      },
    );
  }

  async logOut(caller: Caller): Promise<void> {
    const { credential } = caller;
    if (credential.kind !== 'session') throw notFound('session');
    await this.end(caller, credential.id);
  }
}

/** "No such user" would tell an outsider that the session exists. */
function asMissingSession(error: unknown): never {
  const isHidden = error instanceof Problem && error.code === 'not-found';
  throw isHidden ? notFound('session') : error;
}
