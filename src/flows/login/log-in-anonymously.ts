import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { AppFinder } from '../../app/app-finder.js';
import { type Id, newId } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import type { Carrier } from '../../session/session.entity.js';
import {
  type IssuedSession,
  SessionService,
} from '../../session/session.service.js';
import { UserRepository } from '../../user/user.repository.js';
import { newUser } from '../../user/user.service.js';

/** The nickname that such a user starts with. */
export const ANONYMOUS = 'Anonymous';

interface Visit {
  caller: Caller;
  /** The id that their user is to have. */
  id: Id;
}

/** Makes a user who is known by nothing but their session. */
@Injectable()
export class LogInAnonymously {
  /** Visitors who come to one app at once share a transaction. */
  private readonly doors = new LRUCache<
    string,
    (visit: Visit) => Promise<IssuedSession>
  >({ max: 1000 });

  constructor(
    private readonly apps: AppFinder,
    private readonly users: UserRepository,
    private readonly sessions: SessionService,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
  ) {}

  async open(
    caller: Caller,
    appReference: string,
    carrier?: Carrier,
  ): Promise<IssuedSession> {
    this.rateLimiter.consume(caller.client);
    const name = `${carrier ?? ''} ${appReference}`;
    const door =
      this.doors.get(name) ??
      this.database.batched((visits: Visit[]) =>
        this.admit(visits, appReference, carrier),
      );
    this.doors.set(name, door);
    return door({ caller, id: newId() });
  }

  private async admit(
    visits: Visit[],
    appReference: string,
    carrier?: Carrier,
  ): Promise<(visit: Visit) => IssuedSession> {
    const { app, target } = await this.apps.named(appReference);
    if (!app.allowAnonymous) {
      throw new Problem('sign-up-closed', 'This app has no anonymous users.');
    }
    const standing = { kind: 'anonymous', status: 'active' } as const;
    const entrants = visits.map(({ caller, id }) => {
      const user = newUser(caller, target, standing, { nickname: ANONYMOUS });
      return {
        caller,
        user: Object.assign(user, { id, lastSeenAt: user.createdAt }),
      };
    });
    return this.database.transaction(async () => {
      await this.users.insert(entrants.map(({ user }) => user));
      return this.sessions.openFirst(entrants, app, {
        method: 'anonymous',
        appId: app.id,
        carrier,
      });
    });
  }
}
