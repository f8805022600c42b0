import { Injectable } from '@nestjs/common';
import { ShareRepository } from '../../access/share.repository.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import type { Caller } from '../../platform/policy/caller.js';
import type { User } from '../../user/user.entity.js';
import { EndLogins } from '../sessions/end-logins.js';

/** For a locked anonymous user who is becoming a person. */
@Injectable()
export class LeaveAnonymity {
  constructor(
    private readonly logins: EndLogins,
    private readonly apiKeys: ApiKeyRepository,
    private readonly tokens: OneTimeTokenRepository,
    private readonly shares: ShareRepository,
  ) {}

  /** A session or key of nobody in particular must not become a named one. */
  async endAccess(caller: Caller, user: User): Promise<void> {
    const userId = user.id;
    await this.logins.of(caller, user);
    await this.apiKeys.delete({ userId });
    await this.tokens.withdraw({ userId });
    await this.shares.deleteAll(userId);
  }
}
