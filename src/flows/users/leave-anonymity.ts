import { Injectable } from '@nestjs/common';
import { ShareRepository } from '../../access/share.repository.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import type { Caller } from '../../platform/policy/caller.js';
import type { User } from '../../user/user.entity.js';
import { EndLogins } from '../sessions/end-logins.js';

/**
 * Ends an anonymous user's access when they become a person. Call it in a
 * transaction that has locked the user.
 */
@Injectable()
export class LeaveAnonymity {
  constructor(
    private readonly logins: EndLogins,
    private readonly apiKeys: ApiKeyRepository,
    private readonly tokens: OneTimeTokenRepository,
    private readonly shares: ShareRepository,
  ) {}

  /**
   * A session or key that was issued anonymously must not give access to the
   * named account.
   */
  async endAccess(caller: Caller, user: User): Promise<void> {
    const userId = user.id;
    await this.logins.of(caller, user);
    await this.apiKeys.delete({ userId });
    await this.tokens.withdraw({ userId });
    await this.shares.deleteAll(userId);
  }
}
