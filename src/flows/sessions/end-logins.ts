import { Injectable } from '@nestjs/common';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import { SocialStepRepository } from '../../identity/social-step.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Caller } from '../../platform/policy/caller.js';
import { SessionRepository } from '../../session/session.repository.js';
import type { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';

/** Ends a user's sessions, and every login that is under way. */
@Injectable()
export class EndLogins {
  constructor(
    private readonly users: UserService,
    private readonly sessions: SessionRepository,
    private readonly tokens: OneTimeTokenRepository,
    private readonly socialSteps: SocialStepRepository,
  ) {}

  /**
   * Call it in a transaction that has locked the user. `kept` names a session
   * that is not ended.
   */
  async of(caller: Caller, user: User, kept?: Id): Promise<void> {
    await this.sessions.deleteAll(user.id, kept);
    await this.tokens.withdraw({ purpose: 'login', userId: user.id });
    await this.socialSteps.withdraw(user.id);
    // The challenge of a login's second step is not stored, but it names the
    // user's version. Raising the version makes it invalid.
    await this.users.change(caller, user);
  }
}
