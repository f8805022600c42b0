import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { FactorRepository } from '../../identity/factor.repository.js';
import {
  Email,
  type Identifier,
  identifierAt,
  identifiersIn,
  isAddress,
  Phone,
  Username,
} from '../../identity/identifier.js';
import {
  type Identity,
  identityAmong,
} from '../../identity/identity.entity.js';
import { IdentityRepository } from '../../identity/identity.repository.js';
import { OneTimeTokenRepository } from '../../identity/one-time-token.repository.js';
import type { AuditEvent } from '../../platform/audit/audit-event.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import {
  checkVersion,
  type Expected,
} from '../../platform/database/versioned.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { Ignores, Secret, Text } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { type Action, authorize, can } from '../../platform/policy/can.js';
import { EVERYWHERE } from '../../platform/policy/scope.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { UserService } from '../../user/user.service.js';
import { type Account, Accounts, type Subject } from '../caller/accounts.js';
import { CheckPassword } from '../caller/check-password.js';
import { checkRecentLogin } from '../caller/recent-login.js';
import { ClaimIdentifier } from './claim-identifier.js';
import { checkMayAdd, whyNotRemovable } from './identity-rules.js';

const ACTION = 'user.manage-credentials';
const SET_LOGIN_ACTION = 'user.set-way-in';
const optional = true;

class Labelled {
  @Text({ prompt: 'Label', max: 200, nullable: true })
  label?: string | null;
}

/** Names exactly one identifier. */
export class NewIdentity extends Labelled {
  @Text({
    prompt: 'A mailto: or tel: URI',
    max: 1000,
    optional,
    unlisted: true,
  })
  uri?: string;

  @Email({ prompt: 'E-mail address', optional })
  email?: string;

  @Phone({ prompt: 'Or a phone number', optional })
  phone?: string;

  @Username({ prompt: 'Or a user name', optional })
  username?: string;
}

@Ignores('id', 'type', 'value', 'isPrimary', 'verifiedAt', 'createdAt')
export class IdentityChange extends Labelled {}

export class Confirmation {
  /** Needed by those who may manage only their own account. */
  @Secret({ prompt: 'Current password', optional })
  currentPassword?: string;
}

export interface Identities extends Account {
  /** Whether the user's app trusts addresses that have not been verified. */
  isTrusted: boolean;
  hasFactor: boolean;
}

/**
 * Lists, adds, changes and removes a user's e-mail addresses, phone numbers and
 * other identities.
 */
@Injectable()
export class ManageIdentities {
  constructor(
    private readonly accounts: Accounts,
    private readonly apps: AppFinder,
    private readonly users: UserService,
    private readonly identities: IdentityRepository,
    private readonly identifiers: ClaimIdentifier,
    private readonly checkPassword: CheckPassword,
    private readonly factors: FactorRepository,
    private readonly tokens: OneTimeTokenRepository,
    private readonly rateLimiter: RateLimiter,
    private readonly audit: AuditLog,
  ) {}

  async list(caller: Caller, userId: Id): Promise<Identities> {
    const account = await this.accounts.read(caller, userId, ACTION);
    const { appId } = account.user;
    const appContext = appId && (await this.apps.find(EVERYWHERE, appId));
    return {
      ...account,
      isTrusted: appContext ? appContext.app.trustAddresses : false,
      hasFactor: await this.factors.existFor(userId),
    };
  }

  /** An address starts neither verified nor primary. */
  add(caller: Caller, userId: Id, input: NewIdentity): Promise<Identity> {
    // This is rate-limited like a sign-up, because a 409 reveals that an
    // address has an account.
    if (caller.userId === userId) this.rateLimiter.consume(caller.client);
    return this.accounts.change(
      caller,
      SET_LOGIN_ACTION,
      userId,
      async (subject) => {
        const identifier = identifierOf(input);
        checkMayAdd(
          subject.user,
          await this.identities.of([userId]),
          identifier,
        );
        const terms = {
          isPrimary: !isAddress(identifier),
          label: input.label ?? null,
        };
        const identity = await this.identifiers.claim(
          subject.user,
          identifier,
          terms,
        );
        await this.record(caller, 'identity-added', subject, identity);
        return identity;
      },
    );
  }

  update(
    caller: Caller,
    userId: Id,
    id: Id,
    { label }: IdentityChange,
    expected: Expected,
  ): Promise<void> {
    return this.accounts.change(caller, ACTION, userId, async (subject) => {
      const identity = identityAmong(await this.identities.of([userId]), id);
      checkVersion(subject.user, expected);
      if (label === undefined) return;
      await this.identities.update(id, { label });
      await this.record(caller, 'identity-updated', subject, identity);
    });
  }

  /**
   * Password resets go to the primary address, so changing it needs the same
   * confirmation as a new password.
   */
  async makePrimary(
    caller: Caller,
    userId: Id,
    id: Id,
    { currentPassword }: Confirmation,
  ): Promise<void> {
    const account = await this.list(caller, userId);
    const identity = identityAmong(account.identities, id);
    authorize(caller, SET_LOGIN_ACTION, account.target);
    if (!can(caller, promoteAction(account, identity), account.target)) {
      throw new Problem(
        'forbidden',
        'This is not verified. Verify it first, or ask an admin of the tenant to make it primary.',
      );
    }
    const stamp = await this.checkPassword.confirm(
      caller,
      account,
      currentPassword,
    );
    await this.accounts.change(caller, ACTION, userId, async () => {
      await this.checkPassword.reconfirm(userId, stamp);
      await this.promote(caller, userId, id);
    });
  }

  /** For a flow that has made the checks of `makePrimary()`. */
  promote(caller: Caller, userId: Id, id: Id): Promise<void> {
    return this.accounts.change(caller, ACTION, userId, async (subject) => {
      const identity = identityAmong(await this.identities.of([userId]), id);
      // Giving the current password counts as a recent login, unless the user
      // also has a second factor.
      if (await this.factors.existFor(userId))
        checkRecentLogin(caller, subject.user);
      await this.identities.makePrimary(identity);
      await this.tokens.withdraw({ purpose: 'reset', userId });
      await this.record(caller, 'identity-made-primary', subject, identity);
    });
  }

  remove(
    caller: Caller,
    userId: Id,
    id: Id,
    expected: Expected,
  ): Promise<void> {
    return this.accounts.change(caller, ACTION, userId, async (subject) => {
      const account = await this.accounts.read(caller, userId, ACTION);
      const identity = identityAmong(account.identities, id);
      checkVersion(subject.user, expected);
      const reason = whyNotRemovable(account, identity);
      if (reason) throw new Problem('conflict', reason);
      if (identity.isPrimary && isAddress(identity))
        checkRecentLogin(caller, subject.user);
      await this.identities.remove(subject.user, identity);
      await this.record(caller, 'identity-removed', subject, identity);
    });
  }

  private async record(
    caller: Caller,
    event: AuditEvent,
    { user, target }: Subject,
    { id, type }: Identity,
  ): Promise<void> {
    await this.users.change(caller, user);
    await this.audit.record(caller, event, target, { id, type });
  }
}

/**
 * The action that making an address primary needs. Doing so to an unverified
 * address amounts to vouching for it.
 */
export function promoteAction(
  { isTrusted }: Identities,
  identity?: Identity,
): Action {
  return identity?.verifiedAt || isTrusted ? SET_LOGIN_ACTION : 'user.vouch';
}

function identifierOf(input: NewIdentity): Identifier {
  const named = [
    ...identifiersIn(input),
    ...(input.uri ? [identifierAt(input.uri, 'uri')] : []),
  ];
  if (named[0] && named.length === 1) return named[0];
  throw invalidField(
    'uri',
    'or email, phone or username is required, and only one of them',
  );
}
