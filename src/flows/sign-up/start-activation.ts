import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import { ActivationService } from '../../identity/activation.service.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import type { PasswordHash } from '../../platform/crypto/password-hasher.js';
import type { Caller } from '../../platform/policy/caller.js';
import { SECOND } from '../../platform/time.js';
import { TenantTree } from '../../tenant/tenant-tree.js';
import { User } from '../../user/user.entity.js';
import { userTarget } from '../../user/user.service.js';
import { ClaimIdentifier } from '../identities/claim-identifier.js';
import { type MailOptions, MailTemplates } from '../mail/mail-templates.js';

export interface SignedUp {
  id: Id;
  /** Only where the app's activation is `returned`. */
  activationCode?: string;
}

/** Stores the address and password of a sign-up, and issues its activation code. */
@Injectable()
export class StartActivation {
  constructor(
    private readonly identifiers: ClaimIdentifier,
    private readonly passwords: PasswordService,
    private readonly activations: ActivationService,
    private readonly mailTemplates: MailTemplates,
    private readonly tree: TenantTree,
    private readonly audit: AuditLog,
  ) {}

  async start(
    caller: Caller,
    { app, target: { path } }: AppContext,
    user: User,
    email: string,
    hash: PasswordHash,
    mailOptions: MailOptions = {},
  ): Promise<SignedUp> {
    const { id } = user;
    const address = { type: 'email', value: email } as const;
    const identity = await this.identifiers.claim(user, address);
    await this.passwords.store(caller, id, hash);
    const { activationSeconds } = await this.tree.settingsAt(path);
    const code = await this.activations.open({
      userId: id,
      identityId: identity.id,
      appId: app.id,
      mode: app.activation,
      expiresAt: Date.now() + activationSeconds * SECOND,
    });
    const target = { ...userTarget(user, path), appId: app.id };
    await this.audit.record(caller, 'user-signed-up', target);
    if (app.activation === 'returned') return { id, activationCode: code };
    await this.mailTemplates.activation(identity, app.name, code, mailOptions);
    return { id };
  }
}
