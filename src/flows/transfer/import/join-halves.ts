import { Injectable } from '@nestjs/common';
import { IdentityRepository } from '../../../identity/identity.repository.js';
import { Database } from '../../../platform/database/database.js';
import { Problem } from '../../../platform/errors/problem.js';
import { can } from '../../../platform/policy/can.js';
import type { Profile } from '../../../user/profile.js';
import { User } from '../../../user/user.entity.js';
import { UserRepository } from '../../../user/user.repository.js';
import { UserService } from '../../../user/user.service.js';
import { type Account, Accounts } from '../../caller/accounts.js';
import type { Destination } from './destination.js';
import {
  type ImportedUser,
  type NewIdentity,
  nicknameOf,
} from './imported-user.js';
import { keyOf } from './read-identities.js';
import type { Return } from './screen-users.js';
import { StoreUsers } from './store-users.js';

/**
 * Auth0 gives profiles in one file and hashes in another. Whichever comes second fills in what
 * the first left blank, for a user whom nobody has changed since. It replaces nothing.
 */
@Injectable()
export class JoinHalves {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly userRows: UserRepository,
    private readonly identities: IdentityRepository,
    private readonly arrivals: StoreUsers,
    private readonly database: Database,
  ) {}

  /** Those who have something to fill in. */
  async wanting(
    returns: Return[],
    { caller, format }: Destination,
  ): Promise<Map<ImportedUser, Account>> {
    const untouched = format.comesInHalves
      ? returns.filter(({ known }) => known.version === 1)
      : [];
    if (untouched.length === 0) return new Map();
    const accounts = await this.accounts.of(
      untouched.map(({ known }) => known.id),
    );
    const byId = new Map(accounts.map((account) => [account.user.id, account]));
    const wanting = new Map<ImportedUser, Account>();
    for (const { newcomer, known } of untouched) {
      const account = byId.get(known.id);
      if (
        !account ||
        !can(caller, 'user.reset-password', account.target) ||
        !isSamePerson(account, newcomer) ||
        !lacks(account, newcomer)
      )
        continue;
      wanting.set(newcomer, account);
      byId.delete(known.id);
    }
    return wanting;
  }

  /** Call it in a transaction. */
  async join(
    newcomer: ImportedUser,
    account: Account,
    to: Destination,
  ): Promise<void> {
    const { user, hasPassword, identities } = account;
    await this.database.lock(User, user.id);
    const [now] = await this.userRows.findMany([user.id]);
    if (now?.version !== user.version)
      throw new Problem('conflict', 'The user has just been changed.');
    const further: NewIdentity[] = [];
    for (const wanted of newcomer.identities) {
      const isNew =
        !identities.some(({ type }) => type === wanted.type) &&
        !(await this.identities.find(user.poolId, wanted));
      if (isNew) further.push(wanted);
    }
    const half = {
      ...newcomer,
      identities: further,
      password: hasPassword ? undefined : newcomer.password,
      factors: [],
    };
    await this.arrivals.waysIn([{ newcomer: half, user }], to)();
    const isBare = hasBareProfile(user);
    const standing =
      isBare && newcomer.status === 'inactive'
        ? { status: newcomer.status }
        : {};
    const profile = isBare ? blanksFilled(account, newcomer) : {};
    await this.users.change(to.caller, user, standing, profile);
    const { createdAt = user.createdAt } = newcomer;
    if (isBare && createdAt < user.createdAt)
      await this.userRows.update(user.id, { createdAt });
  }
}

function lacks(
  { user, hasPassword }: Account,
  newcomer: ImportedUser,
): boolean {
  if (newcomer.password && !hasPassword) return true;
  if (newcomer.password || !hasPassword || !hasBareProfile(user)) return false;
  const { status, createdAt, profile } = newcomer;
  return (
    status === 'inactive' ||
    (createdAt ?? Infinity) < user.createdAt ||
    Object.keys(profile).length > 1 ||
    Object.keys(profile.attributes ?? {}).some(
      (name) => !Object.hasOwn(user.attributes, name),
    )
  );
}

/** Two sources may use one id, and one's password must not open the other's account. */
function isSamePerson(
  { identities }: Account,
  newcomer: ImportedUser,
): boolean {
  const known = new Set(identities.map(keyOf));
  return newcomer.identities.some((identity) => known.has(keyOf(identity)));
}

function blanksFilled(
  { user, identities }: Account,
  newcomer: ImportedUser,
): Profile {
  const present = new Map<string, unknown>(Object.entries(user));
  const wanted = Object.entries(newcomer.profile).filter(
    ([field]) => present.get(field) === null,
  );
  const isMadeUp = identities.some(
    ({ value }) => value.replace(/@[^@]*$/, '') === user.nickname,
  );
  return {
    ...Object.fromEntries(wanted),
    ...(isMadeUp && { nickname: nicknameOf(newcomer) }),
    ...(user.tags.length === 0 && { tags: newcomer.profile.tags ?? [] }),
    attributes: { ...newcomer.profile.attributes, ...user.attributes },
  };
}

/** As the hash export leaves it. */
function hasBareProfile({
  name,
  givenName,
  familyName,
  picture,
}: User): boolean {
  return [name, givenName, familyName, picture].every(
    (field) => field === null,
  );
}
