import { Injectable } from '@nestjs/common';
import { STAFF_REALM } from '../../identity/identifier.js';
import {
  clientSubject,
  type CountedFailure,
  LoginThrottle,
} from '../../identity/login-throttle.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import type { Caller, Client } from '../../platform/policy/caller.js';
import type { Target } from '../../platform/policy/conditions.js';
import { KnownClients } from '../../session/known-clients.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { UserService } from '../../user/user.service.js';

/** The account at which a password is tried. */
export interface GuessedAccount {
  realm: string;
  /** The user's id, or a fingerprint of an identifier that is nobody's. */
  subject: string;
  /** The target has no user if the identifier is unknown. */
  target: Target;
}

/**
 * Decides who must wait before trying a password. Every failure counts against the account,
 * so guessing from many addresses is no faster than from one. A browser or address from which
 * the user has logged in also has a count of its own, and waits only while both say so.
 */
@Injectable()
export class LockOut {
  constructor(
    private readonly throttle: LoginThrottle,
    private readonly knownClients: KnownClients,
    private readonly users: UserService,
    private readonly tree: TenantTree,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** The subjects under which this client's failures at the account are counted. */
  async subjectsOf(
    client: Client,
    { subject }: GuessedAccount,
  ): Promise<string[]> {
    const names = await this.knownClients.namesOf(subject, client);
    // Rows are always locked in the order of their keys, so that no two attempts deadlock.
    return [
      subject,
      ...names.map((name) => clientSubject(subject, name)),
    ].sort();
  }

  async isBlocked(subjects: string[]): Promise<boolean> {
    return (await this.throttle.blocks(subjects)).size === subjects.length;
  }

  /** Counts and logs a failure. If the client was blocked, returns when that ends. */
  async countFailure(
    caller: Caller,
    { realm, target }: GuessedAccount,
    subjects: string[],
  ): Promise<number | null> {
    // All staff follow the root's settings, since a tenant's own limits would reveal who its staff are.
    const settings = await this.tree.settingsAt(
      realm === STAFF_REALM ? await this.tree.rootPath() : target.path,
    );
    return this.database.transaction(async () => {
      const counted: CountedFailure[] = [];
      for (const subject of subjects)
        counted.push(await this.throttle.countFailure(subject, settings));
      const end = Math.min(...counted.map((one) => one.blockedUntil ?? 0));
      const reason = end ? 'blocked' : 'wrong-credentials';
      await this.audit.record(caller, 'login-failed', target, { reason });
      if (counted.some(({ locks }) => locks))
        await this.audit.record(caller, 'account-locked', target);
      return end || null;
    });
  }

  recogniseBrowser(userId: Id, browserId: string): Promise<void> {
    return this.database.transaction(async () => {
      if (await this.users.lock(userId))
        await this.knownClients.addBrowser(userId, browserId);
    });
  }
}
