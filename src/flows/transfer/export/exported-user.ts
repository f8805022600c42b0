import { primaryOf } from '../../../identity/identity.entity.js';
import type { PortablePassword } from '../../../identity/password.service.js';
import type { ProviderAccount } from '../../../identity/provider-unlink.entity.js';
import { iso } from '../../../platform/time.js';
import { profileFields, profileIn } from '../../../user/profile.js';
import type { Account } from '../../caller/accounts.js';
import type { OwnAccess, NewFactor } from '../import/imported-user.js';

/**
 * Every record carries this version, so that any part of a file can be
 * recognised as an export.
 */
export const EXPORT_VERSION = 1;

/** What is exported beside the account. */
export interface AccessAndSecrets {
  access: OwnAccess;
  unlinked: ProviderAccount[];
  /** Left out unless they were asked for. */
  secrets?: { password?: PortablePassword; factors: NewFactor[] } | 'withheld';
}

export type ExportedUser = Record<string, unknown>;

const PROFILE = ['nickname', ...profileFields];

/** The fields of a record, in order. */
export function exportedFields(hasSecrets: boolean): string[] {
  return [
    ...[
      'id',
      'email',
      'emailVerified',
      'username',
      'phone',
      'clientId',
      'kind',
      'status',
    ],
    ...PROFILE,
    ...[
      'createdAt',
      'modifiedAt',
      'activatedAt',
      'lastSeenAt',
      'expiresAt',
      'sourceId',
    ],
    ...['identities', 'privileges', 'roles', 'groups'],
    ...(hasSecrets ? ['password', 'factors', 'secretsWithheld'] : []),
    'hallpass',
    'unlinked',
  ];
}

export function exportedUser(
  { user, identities }: Account,
  { access, unlinked, secrets }: AccessAndSecrets,
): ExportedUser {
  const email = primaryOf(identities, 'email');
  return {
    hallpass: EXPORT_VERSION,
    id: user.id,
    email: email?.value ?? null,
    emailVerified: Boolean(email?.verifiedAt),
    username: primaryOf(identities, 'username')?.value ?? null,
    phone: primaryOf(identities, 'phone')?.value ?? null,
    clientId: primaryOf(identities, 'clientId')?.value ?? null,
    kind: user.kind,
    status: user.status,
    ...profileIn(user),
    createdAt: iso(user.createdAt),
    modifiedAt: iso(user.modifiedAt),
    activatedAt: iso(user.activatedAt),
    lastSeenAt: iso(user.lastSeenAt),
    expiresAt: iso(user.expiresAt),
    sourceId: user.sourceId,
    // An import identifies a user by the first identity, so the primary ones
    // come first.
    identities: identities
      .toSorted((one, other) => Number(other.isPrimary) - Number(one.isPrimary))
      .map(({ type, value, label, isPrimary, verifiedAt }) => ({
        type,
        value,
        label,
        isPrimary,
        verifiedAt: iso(verifiedAt),
      })),
    unlinked,
    ...access,
    ...secretsOf(secrets),
  };
}

function secretsOf(secrets: AccessAndSecrets['secrets']): ExportedUser {
  if (!secrets) return {};
  if (secrets === 'withheld') return { secretsWithheld: true };
  const { password, factors } = secrets;
  return {
    password: password
      ? {
          ...password.known,
          enabled: password.enabled,
          expiresAt: iso(password.expiresAt),
        }
      : null,
    factors,
  };
}
