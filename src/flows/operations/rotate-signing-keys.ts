import { Injectable } from '@nestjs/common';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { system } from '../../platform/policy/caller.js';
import { DAY, iso } from '../../platform/time.js';
import { SessionRepository } from '../../session/session.repository.js';
import { SigningKeys } from '../../session/signing-keys.js';
import { TenantTree } from '../../tenant/tenant-tree.js';

/** The longest that a tenant can let an access token or an ID token live. */
const LONGEST_TOKEN = DAY;

interface Rotation {
  /** Until then the new keys are only published. */
  signsFrom: number;
  /** For keys that have leaked: what they have signed stops verifying. */
  dropsOld: boolean;
}

@Injectable()
export class RotateSigningKeys {
  constructor(
    private readonly keys: SigningKeys,
    private readonly sessions: SessionRepository,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** Returns the ids of the new keys. */
  rotate({ signsFrom, dropsOld }: Rotation): Promise<Id[]> {
    return this.database.transaction(async () => {
      const keys = await this.keys.add(signsFrom);
      if (dropsOld) await this.keys.dropReplaced(signsFrom);
      const root = { path: await this.tree.rootPath() };
      await this.audit.record(system, 'signing-keys-rotated', root, {
        keys,
        signsFrom: iso(signsFrom),
        dropsOld,
      });
      return keys;
    });
  }

  /**
   * An old key is kept while any session that was opened in its time is alive,
   * because it may have signed that session's lasting JWT.
   */
  async dropUnused(now: number): Promise<void> {
    const oldest = await this.sessions.oldest();
    await this.keys.dropReplaced(
      Math.min(oldest?.createdAt ?? Infinity, now - LONGEST_TOKEN),
    );
  }
}
