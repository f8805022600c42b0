import { Injectable } from '@nestjs/common';
import { RootAdmins } from '../../access/root-admins.js';
import {
  CredentialChange,
  CredentialSearch,
  type StoredCredential,
} from '../../identity/credential.js';
import { CredentialRepository } from '../../identity/credential.repository.js';
import {
  type FailedLogins,
  LoginThrottle,
} from '../../identity/login-throttle.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Page } from '../../platform/database/paging.js';
import {
  checkVersion,
  type Expected,
  nextVersion,
} from '../../platform/database/versioned.js';
import { invalidField, notFound } from '../../platform/errors/problem.js';
import { timeAfter } from '../../platform/input/time-field.js';
import { actorOf, type Caller } from '../../platform/policy/caller.js';
import { authorize, can } from '../../platform/policy/can.js';
import type { Target } from '../../platform/policy/conditions.js';
import { scopeOf } from '../../platform/policy/scope.js';
import { hasPassed } from '../../platform/time.js';
import { SessionRepository } from '../../session/session.repository.js';
import { User } from '../../user/user.entity.js';
import { Accounts } from '../caller/accounts.js';
import { EndLogins } from '../sessions/end-logins.js';
import { ManageApiKeys } from './manage-api-keys.js';

const ACTION = 'credential.manage';

export interface CredentialView {
  credential: StoredCredential;
  owner: User;
  target: Target;
  /** For a password: the end of its owner's lock-out. */
  blockedUntil: number | null;
  /** For a password: the failed attempts since the last login, if there were any. */
  failures?: FailedLogins;
}

/** A manager's view of passwords and API keys, across users. */
@Injectable()
export class ManageCredentials {
  constructor(
    private readonly accounts: Accounts,
    private readonly credentials: CredentialRepository,
    private readonly logins: EndLogins,
    private readonly passwords: PasswordService,
    private readonly apiKeys: ManageApiKeys,
    private readonly sessions: SessionRepository,
    private readonly throttle: LoginThrottle,
    private readonly rootAdmins: RootAdmins,
    private readonly audit: AuditLog,
  ) {}

  /**
   * Credentials of users who outrank the caller count in the total, but are
   * left out of the items.
   */
  async list(
    caller: Caller,
    search: CredentialSearch,
  ): Promise<Page<CredentialView>> {
    authorize(caller, 'credential.list');
    const page = await this.credentials.page(
      scopeOf(caller, 'write-users'),
      search,
    );
    const views = await this.views(page.items);
    return {
      ...page,
      items: views.filter(({ target }) => can(caller, ACTION, target)),
    };
  }

  async read(caller: Caller, id: Id): Promise<CredentialView> {
    const credential = await this.credentials.find(scopeOf(caller), id);
    const [view] = await this.views(credential ? [credential] : []);
    if (!view) throw notFound('credential');
    authorize(caller, ACTION, view.target);
    return view;
  }

  /**
   * A user's password credential. The user may read it too, though they may
   * read no other credential.
   */
  async passwordOf(caller: Caller, userId: Id): Promise<CredentialView> {
    await this.accounts.require(caller, 'user.manage-credentials', userId);
    const { items } = await this.credentials.page(scopeOf(caller), {
      user: userId,
      type: 'password',
    });
    const [view] = await this.views(items);
    if (!view) throw notFound('credential');
    return view;
  }

  /** Disabling a credential ends the sessions that it may have opened. */
  update(
    caller: Caller,
    id: Id,
    change: CredentialChange,
    expected: Expected,
  ): Promise<void> {
    return this.change(caller, id, expected, async (view) => {
      const { credential, target } = view;
      const terms = termsAfter(credential, change);
      if (!terms.enabled || terms.expiresAt !== null)
        await this.checkAnotherAdminRemains(view);
      await this.credentials.update(credential, {
        ...terms,
        ...nextVersion(credential),
        modifiedBy: actorOf(caller),
      });
      if (!terms.enabled) await this.endSessions(caller, view);
      await this.audit.record(caller, 'credential-updated', target, {
        id,
        type: credential.type,
        ...terms,
      });
    });
  }

  remove(caller: Caller, id: Id, expected?: Expected): Promise<void> {
    return this.change(caller, id, expected, async (view) => {
      const { credential, owner, target } = view;
      if (credential.type === 'api-key') {
        await this.apiKeys.revoke(caller, owner.id, id);
        return;
      }
      await this.checkAnotherAdminRemains(view);
      await this.passwords.remove(owner.id);
      await this.endSessions(caller, view);
      await this.audit.record(caller, 'password-removed', target);
    });
  }

  private async change(
    caller: Caller,
    id: Id,
    expected: Expected,
    work: (view: CredentialView) => Promise<void>,
  ): Promise<void> {
    const { owner } = await this.read(caller, id);
    await this.accounts.change(caller, ACTION, owner.id, async () => {
      const view = await this.read(caller, id);
      checkVersion(view.credential, expected);
      await work(view);
    });
  }

  /** An admin without a password cannot log in, so another must remain. */
  private async checkAnotherAdminRemains({
    credential,
    owner,
    target,
  }: CredentialView): Promise<void> {
    if (credential.type === 'password')
      await this.rootAdmins.checkOneRemains(target, owner.id);
  }

  private endSessions(
    caller: Caller,
    { credential, owner }: CredentialView,
  ): Promise<void> {
    return credential.type === 'password'
      ? this.logins.of(caller, owner)
      : this.sessions.deleteOpenedBy(credential.id);
  }

  private async views(
    credentials: StoredCredential[],
  ): Promise<CredentialView[]> {
    const ownerOf = await this.accounts.owners(credentials);
    const userIds = credentials.map(({ userId }) => userId);
    const blocks = await this.throttle.blocks(userIds);
    const failures = await this.throttle.failures(userIds);
    return credentials.flatMap((credential) => {
      const owner = ownerOf(credential);
      if (!owner) return [];
      const view = { credential, owner: owner.user, target: owner.target };
      if (credential.type !== 'password')
        return { ...view, blockedUntil: null };
      return {
        ...view,
        blockedUntil: blocks.get(credential.userId) ?? null,
        failures: failures.get(credential.userId),
      };
    });
  }
}

export function termsAfter(
  present: StoredCredential,
  { enabled = present.enabled, expiresAt: sent }: CredentialChange,
): Pick<StoredCredential, 'enabled' | 'expiresAt'> {
  const expiresAt = timeAfter(sent, present.expiresAt);
  if (expiresAt !== present.expiresAt && hasPassed(expiresAt)) {
    throw invalidField('expiresAt', 'must be in the future');
  }
  return { enabled, expiresAt };
}
