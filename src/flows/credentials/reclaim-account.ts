import { Injectable } from '@nestjs/common';
import { ShareRepository } from '../../access/share.repository.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Caller } from '../../platform/policy/caller.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import { KnownClients } from '../../session/known-clients.js';
import { mayHaveLoggedIn } from '../mail/check-account-owner.js';
import type { MailboxProof } from '../mail/mailed-tokens.js';

/**
 * Hands an account to the person who has just proved that its address is theirs.
 * Someone else may have signed up with that address, and must keep no means of access.
 */
@Injectable()
export class ReclaimAccount {
  constructor(
    private readonly identities: IdentityRepository,
    private readonly apiKeys: ApiKeyRepository,
    private readonly shares: ShareRepository,
    private readonly knownClients: KnownClients,
    private readonly audit: AuditLog,
  ) {}

  /** Call it in a transaction that has locked the user. */
  async reclaim(caller: Caller, { user, target }: MailboxProof): Promise<void> {
    const userId = user.id;
    const identities = await this.identities.of([userId]);
    if (!mayHaveLoggedIn({ user, identities })) return;
    await this.apiKeys.delete({ userId });
    await this.shares.deleteAll(userId);
    await this.knownClients.forgetAll(userId);
    for (const { id, type, isPrimary } of identities) {
      const allowsLogin =
        isProviderName(type) || (type === 'email' && !isPrimary);
      if (allowsLogin) await this.identities.delete(id);
    }
    await this.audit.record(caller, 'account-reclaimed', target);
  }
}
