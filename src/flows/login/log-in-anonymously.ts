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

/** The nickname that an anonymous user starts with. */
export const ANONYMOUS = 'Anonymous';

interface AnonymousRequest {
  caller: Caller;
  /** The id that the new user will have. */
  id: Id;
}

/**
 * Creates a user who is known by nothing but their session. There is no credential
 * to prove and no stored status to check, so this login needs no `CompleteLogin`.
 */
@Injectable()
export class LogInAnonymously {
  /** Simultaneous requests to one app share a transaction. */
  private readonly batches = new LRUCache<
    string,
    (request: AnonymousRequest) => Promise<IssuedSession>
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
    if (caller.client.appServer) {
      const { app } = await this.apps.named(appReference);
      this.rateLimiter.consumeOutsidePool(caller.client, app.poolId);
    }
    const name = `${carrier ?? ''} ${appReference}`;
    const addToBatch =
      this.batches.get(name) ??
      this.database.batched((requests: AnonymousRequest[]) =>
        this.createAll(requests, appReference, carrier),
      );
    this.batches.set(name, addToBatch);
    return addToBatch({ caller, id: newId() });
  }

  private async createAll(
    requests: AnonymousRequest[],
    appReference: string,
    carrier?: Carrier,
  ): Promise<(request: AnonymousRequest) => IssuedSession> {
    const { app, target } = await this.apps.named(appReference);
    if (!app.allowAnonymous) {
      throw new Problem('sign-up-closed', 'This app has no anonymous users.');
    }
    const state = { kind: 'anonymous', status: 'active' } as const;
    const logins = requests.map(({ caller, id }) => {
      const user = newUser(caller, target, state, { nickname: ANONYMOUS });
      return {
        caller,
        user: Object.assign(user, { id, lastSeenAt: user.createdAt }),
      };
    });
    return this.database.transaction(async () => {
      await this.users.insert(logins.map(({ user }) => user));
      return this.sessions.openFirst(logins, app, {
        method: 'anonymous',
        appId: app.id,
        carrier,
      });
    });
  }
}
