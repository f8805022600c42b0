import { Injectable } from '@nestjs/common';
import { ShareRepository } from '../../access/share.repository.js';
import { AppFinder } from '../../app/app-finder.js';
import { AppUnlessStaff } from '../../app/app-reference.js';
import { ApiKeyRepository } from '../../identity/api-key.repository.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import { Email, STAFF_REALM } from '../../identity/identifier.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import { Database } from '../../platform/database/database.js';
import { Secret } from '../../platform/input/fields.js';
import { Outbox } from '../../platform/mail/outbox.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { isProviderName } from '../../platform/social/providers/index.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { Accounts } from '../caller/accounts.js';
import { mayHaveBeenEntered } from '../mail/check-account-owner.js';
import { MailTemplates, type Mailing } from '../mail/mail-templates.js';
import {
  MailedLink,
  MailedTokens,
  type Proof,
  staleToken,
} from '../mail/mailed-tokens.js';
import { SetPassword } from './set-password.js';
import { UpdateUser } from '../users/update-user.js';
import { VerifyAddress } from '../identities/verify-address.js';

export class ResetRequest {
  @Email({ prompt: 'E-mail address' })
  email!: string;

  @AppUnlessStaff()
  app?: string;
}

export class Reset extends MailedLink {
  @Secret({ prompt: 'New password' })
  newPassword!: string;
}

/** For a forgotten password. The link logs nobody in. */
@Injectable()
export class ResetPassword {
  constructor(
    private readonly accounts: Accounts,
    private readonly apps: AppFinder,
    private readonly identities: IdentityRepository,
    private readonly passwords: PasswordService,
    private readonly setPassword: SetPassword,
    private readonly addresses: VerifyAddress,
    private readonly updateUser: UpdateUser,
    private readonly tokens: MailedTokens,
    private readonly apiKeys: ApiKeyRepository,
    private readonly factors: FactorRepository,
    private readonly shares: ShareRepository,
    private readonly mailTemplates: MailTemplates,
    private readonly outbox: Outbox,
    private readonly tree: TenantTree,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** The answer is the same for every address, and each costs one commit. */
  async request(
    caller: Caller,
    { email, app }: ResetRequest,
    mailing: Mailing = {},
  ): Promise<void> {
    this.outbox.checkOpen();
    this.rateLimiter.consume(caller.client);
    const appContext = app ? await this.apps.named(app) : null;
    const home = appContext?.target ?? { path: await this.tree.rootPath() };
    await this.database.transaction(async () => {
      const identity = await this.identities.find(
        appContext?.app.poolId ?? STAFF_REALM,
        { type: 'email', value: email },
      );
      const subject = identity && (await this.accounts.lock(identity.userId));
      const token =
        subject &&
        isRecoverable({ ...subject, identity }) &&
        (await this.tokens.issue('reset', identity, subject.target.path));
      if (token)
        await this.mailTemplates.passwordReset(
          identity,
          appContext?.app.name ?? 'Hallpass',
          token,
          mailing,
        );
      const target = subject
        ? { ...subject.target, appId: appContext?.app.id }
        : home;
      await this.audit.record(caller, 'password-reset-requested', target, {
        mailed: Boolean(token),
      });
    });
  }

  peek(token: string): Promise<Proof> {
    return this.tokens.peek('reset', token);
  }

  async confirm(caller: Caller, { token, newPassword }: Reset): Promise<void> {
    this.rateLimiter.consume(caller.client);
    const { user } = await this.peek(token);
    const hash = await this.passwords.prepare(
      user.poolId,
      newPassword,
      'newPassword',
    );
    await this.database.transaction(async () => {
      const proof = await this.tokens.spend('reset', token);
      if (!isRecoverable(proof)) throw staleToken();
      // A mailbox alone does not win an account that has a second factor.
      if (!(await this.factors.existFor(user.id))) {
        if (!proof.identity.verifiedAt) await this.evict(caller, proof);
        await this.addresses.mark(caller, proof, 'link');
      }
      if (proof.user.status === 'pending')
        await this.updateUser.admit(caller, proof);
      await this.setPassword.replace(caller, proof.user, proof.target, hash);
    });
  }

  /** Whoever signed up with an address that was not theirs must keep no way in. */
  private async evict(caller: Caller, { user, target }: Proof): Promise<void> {
    const userId = user.id;
    const identities = await this.identities.of([userId]);
    if (!mayHaveBeenEntered({ user, identities })) return;
    await this.apiKeys.delete({ userId });
    await this.shares.deleteAll(userId);
    for (const { id, type, isPrimary } of identities) {
      const isWayIn = isProviderName(type) || (type === 'email' && !isPrimary);
      if (isWayIn) await this.identities.delete(id);
    }
    await this.audit.record(caller, 'account-reclaimed', target);
  }
}

/** Only the primary address: a stolen session can add another, but not promote it. */
function isRecoverable({ user, identity }: Proof): boolean {
  return (
    identity.isPrimary && user.kind === 'person' && user.status !== 'inactive'
  );
}
