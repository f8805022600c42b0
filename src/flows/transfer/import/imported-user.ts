import type { FactorDraft } from '../../../identity/factor.repository.js';
import { type Identifier, lookupOf } from '../../../identity/identifier.js';
import type { IdentityOptions } from '../../../identity/identity.repository.js';
import type { PortablePassword } from '../../../identity/password.service.js';
import type { ProviderAccount } from '../../../identity/provider-unlink.entity.js';
import type { ForeignHash } from '../../../platform/crypto/foreign/foreign-hash.js';
import type { Id } from '../../../platform/crypto/id.js';
import { hashKey } from '../../../platform/crypto/secrets.js';
import type { GrantMap } from '../../../platform/policy/grant-map.js';
import { isProviderName } from '../../../platform/social/providers/index.js';
import { Profile } from '../../../user/profile.js';
import { User } from '../../../user/user.entity.js';
import { ANONYMOUS } from '../../login/log-in-anonymously.js';

export type NewIdentity = Identifier & IdentityOptions;

export interface NewFactor extends FactorDraft {
  name: string;
}

/**
 * A user's direct grants and roles, and their groups. Roles and groups go by
 * name, since ids differ between servers.
 */
export interface OwnAccess {
  privileges: GrantMap;
  roles: string[];
  groups: string[];
}

type LifecycleFields = Pick<
  User,
  | 'kind'
  | 'status'
  | 'createdAt'
  | 'modifiedAt'
  | 'activatedAt'
  | 'lastSeenAt'
  | 'expiresAt'
>;

/** A row as Hallpass understands it. */
export interface ImportedUser extends Partial<LifecycleFields> {
  line: number;
  /** The user keeps this id if no other user has it. */
  id?: Id;
  sourceId?: string;
  profile: Profile;
  /** The first identity decides whether the user is already in the pool. */
  identities: NewIdentity[];
  unlinked?: ProviderAccount[];
  password?: Omit<PortablePassword, 'userId'>;
  plainPassword?: string;
  factors: NewFactor[];
  access?: OwnAccess;
  warnings: string[];
}

export function identifierOf({
  identities,
  sourceId,
  id,
}: ImportedUser): string | null {
  return identities[0]?.value ?? sourceId ?? id ?? null;
}

export function nicknameOf({
  profile,
  identities,
  kind,
}: ImportedUser): string {
  const { nickname, name, givenName, familyName } = profile;
  const written = identities.find(({ type }) => !isProviderName(type));
  const chosen =
    nickname ??
    name ??
    ([givenName, familyName].filter(Boolean).join(' ') ||
      written?.value.replace(/@[^@]*$/, '') ||
      (kind === 'anonymous' ? ANONYMOUS : 'Imported user'));
  return chosen.length > 200
    ? Array.from(chosen).slice(0, 200).join('').trim()
    : chosen;
}

export function setPassword(
  imported: ImportedUser,
  known: ForeignHash | null,
): void {
  if (known) imported.password = { known, enabled: true, expiresAt: null };
}

/**
 * A hash that tells apart users with the same source id. Two sources may both
 * count from 1, so a short id identifies a user only together with their first
 * identifier. A long id needs no mark.
 */
export function sourceMarkOf({
  id = '',
  sourceId = id,
  identities: [first],
  createdAt,
}: ImportedUser): string {
  if (sourceId.length >= 16 || sourceId.includes('|')) return '';
  return hashKey(first ? lookupOf(first) : String(createdAt)).slice(0, 16);
}
