import { Injectable } from '@nestjs/common';
import {
  type TenantOrAppChoice,
  TenantOrPoolFinder,
} from '../../app/tenant-or-pool.js';
import {
  Email,
  identifiersIn,
  type IdentifierType,
  Phone,
  Username,
} from '../../identity/identifier.js';
import { PasswordService } from '../../identity/password.service.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import type { PasswordHash } from '../../platform/crypto/password-hasher.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import {
  Choice,
  Flag,
  Ref,
  Secret,
  Text,
} from '../../platform/input/fields.js';
import { Time, timeAfter } from '../../platform/input/time-field.js';
import type { Caller } from '../../platform/policy/caller.js';
import { authorize, can } from '../../platform/policy/can.js';
import type { Target } from '../../platform/policy/conditions.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';
import { Profile } from '../../user/profile.js';
import type { User } from '../../user/user.entity.js';
import { UserService, userTarget } from '../../user/user.service.js';
import { ClaimIdentifier } from '../identities/claim-identifier.js';

const kinds = ['person', 'external', 'device'] as const;

export class NewUser extends Profile implements TenantOrAppChoice {
  /** Required for a user of kind `person`. */
  @Text({ prompt: 'Nickname', max: 200, optional: true })
  override nickname?: string;

  @Choice(kinds, { prompt: 'Kind', optional: true })
  kind?: (typeof kinds)[number];

  @Email({ prompt: 'E-mail address', optional: true })
  email?: string;

  /** Only a caller who may vouch can say so. */
  @Flag({ prompt: 'The e-mail address is verified', optional: true })
  emailVerified?: boolean;

  @Phone({ prompt: 'Phone number', optional: true })
  phone?: string;

  @Flag({ prompt: 'The phone number is verified', optional: true })
  phoneVerified?: boolean;

  @Text({ prompt: 'Client id, for a device', max: 200, optional: true })
  clientId?: string;

  @Username({ prompt: 'User name', optional: true })
  username?: string;

  @Secret({ prompt: 'Password', optional: true })
  password?: string;

  @Ref({ prompt: 'App, for one of its users', optional: true })
  app?: Id;

  @Ref({ prompt: 'Tenant, for one of its staff', optional: true })
  tenant?: Id;

  @Flag({ prompt: 'Active', optional: true, unlisted: true })
  active?: boolean;

  @Time({ prompt: 'Expires at', nullable: true, unlisted: true })
  expiresAt?: string | null;
}

/**
 * Creates a user at a manager's request. Unlike a user who signs up, they need
 * no activation.
 */
@Injectable()
export class CreateUser {
  constructor(
    private readonly tenantsAndPools: TenantOrPoolFinder,
    private readonly users: UserService,
    private readonly identifiers: ClaimIdentifier,
    private readonly passwords: PasswordService,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  async create(caller: Caller, input: NewUser): Promise<User> {
    const tenantOrPool = await this.tenantsAndPools.chosen(caller, input);
    authorize(caller, 'user.create', tenantOrPool);
    if (input.password)
      authorize(caller, 'user.create-with-password', tenantOrPool);
    checkMayVouch(caller, tenantOrPool, input);
    const poolId = tenantOrPool.poolId ?? tenantAt(tenantOrPool.path);
    const hash = input.password
      ? await this.passwords.prepare(poolId, input.password)
      : null;
    return this.database.transaction(() =>
      this.add(caller, tenantOrPool, input, hash),
    );
  }

  /**
   * Checks no permission. For a flow that has authorized the caller itself, and
   * has opened a transaction.
   */
  async add(
    caller: Caller,
    tenantOrPool: Target,
    input: NewUser,
    hash: PasswordHash | null,
  ): Promise<User> {
    checkKind(input);
    const { kind = 'person' } = input;
    const nickname = input.nickname ?? input.clientId ?? 'External user';
    const status = input.active === false ? 'inactive' : 'active';
    const user = await this.users.add(
      caller,
      tenantOrPool,
      { kind, status, expiresAt: timeAfter(input.expiresAt) },
      { ...input, nickname },
    );
    const vouched = vouchedTypesIn(input);
    const verifiedIds: Id[] = [];
    for (const identifier of identifiersIn(input)) {
      const verifiedAt = vouched.includes(identifier.type) ? Date.now() : null;
      const { id } = await this.identifiers.claim(user, identifier, {
        verifiedAt,
      });
      if (verifiedAt) verifiedIds.push(id);
    }
    if (hash) await this.passwords.store(caller, user.id, hash);
    const target = {
      ...userTarget(user, tenantOrPool.path),
      appId: user.appId,
    };
    await this.audit.record(caller, 'user-created', target);
    for (const id of verifiedIds) {
      const detail = { id, by: 'manager' };
      await this.audit.record(caller, 'identity-verified', target, detail);
    }
    return user;
  }
}

function vouchedTypesIn(input: NewUser): IdentifierType[] {
  return (['email', 'phone'] as const).filter((type) => {
    if (!input[`${type}Verified`]) return false;
    if (input[type]) return true;
    throw invalidField(`${type}Verified`, `needs ${type} to be given too`);
  });
}

function checkMayVouch(caller: Caller, target: Target, input: NewUser): void {
  const [type] = vouchedTypesIn(input);
  if (!type || can(caller, 'user.vouch', target)) return;
  throw new Problem(
    'forbidden',
    `A restricted or shared key cannot say that an address is verified (user.vouch). Leave out ${type}Verified, or use a key without limits.`,
  );
}

function checkKind(input: NewUser): void {
  const { kind = 'person', nickname, clientId, password } = input;
  if (kind === 'device' && !clientId)
    throw invalidField('clientId', 'is required for a device');
  if (kind !== 'device' && clientId)
    throw invalidField('clientId', 'is only for a device. Set kind to device');
  if (kind !== 'person') {
    if (password) throw invalidField('password', 'is only for a person');
  } else if (!nickname) {
    throw invalidField('nickname', 'is required');
  } else if (identifiersIn(input).length === 0) {
    throw invalidField(
      'email',
      'is required, unless there is a username or a phone',
    );
  }
}
