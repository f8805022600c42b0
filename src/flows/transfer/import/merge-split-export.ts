import { Injectable } from '@nestjs/common';
import { standardOf } from '../../../identity/identifier.js';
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
import type { AlreadyImported } from './screen-users.js';
import { StoreUsers } from './store-users.js';

/**
 * Auth0 exports profiles in one file and password hashes in another. Whichever
 * is imported second fills in what the first left blank, for a user whom nobody
 * has changed since. It replaces nothing.
 */
@Injectable()
export class MergeSplitExport {
  constructor(
    private readonly accounts: Accounts,
    private readonly users: UserService,
    private readonly userRows: UserRepository,
    private readonly identities: IdentityRepository,
    private readonly storeUsers: StoreUsers,
    private readonly database: Database,
  ) {}

  /**
   * The users for whom this file has something to fill in, each with their
   * stored account.
   */
  async incomplete(
    alreadyImported: AlreadyImported[],
    { caller, format }: Destination,
  ): Promise<Map<ImportedUser, Account>> {
    const untouched = format.isSplitInTwoFiles
      ? alreadyImported.filter(({ known }) => known.version === 1)
      : [];
    if (untouched.length === 0) return new Map();
    const accounts = await this.accounts.of(
      untouched.map(({ known }) => known.id),
    );
    const byId = new Map(accounts.map((account) => [account.user.id, account]));
    const incomplete = new Map<ImportedUser, Account>();
    for (const { imported, known } of untouched) {
      const account = byId.get(known.id);
      if (
        !account ||
        !can(caller, 'user.reset-password', account.target) ||
        !isSamePerson(account, imported) ||
        !hasBlanksToFill(account, imported)
      )
        continue;
      incomplete.set(imported, account);
      byId.delete(known.id);
    }
    return incomplete;
  }

  /** Call it in a transaction. */
  async merge(
    imported: ImportedUser,
    account: Account,
    to: Destination,
  ): Promise<void> {
    const { user, hasPassword, identities } = account;
    await this.database.lock(User, user.id);
    const [now] = await this.userRows.findMany([user.id]);
    if (now?.version !== user.version)
      throw new Problem('conflict', 'The user has just been changed.');
    const further: NewIdentity[] = [];
    for (const wanted of imported.identities) {
      const isNew =
        !identities.some(({ type }) => type === wanted.type) &&
        !(await this.identities.find(user.poolId, wanted));
      if (isNew) further.push(wanted);
    }
    const missing = {
      ...imported,
      identities: further,
      password: hasPassword ? undefined : imported.password,
      factors: [],
    };
    await this.storeUsers.prepareCredentials(
      [{ imported: missing, user }],
      to,
    )();
    const isBare = hasBareProfile(user);
    const statusChange =
      isBare && imported.status === 'inactive'
        ? { status: imported.status }
        : {};
    const profile = isBare ? blanksFilled(account, imported) : {};
    await this.users.change(to.caller, user, statusChange, profile);
    const { createdAt = user.createdAt } = imported;
    if (isBare && createdAt < user.createdAt)
      await this.userRows.update(user.id, { createdAt });
  }
}

function hasBlanksToFill(
  { user, hasPassword }: Account,
  imported: ImportedUser,
): boolean {
  if (imported.password && !hasPassword) return true;
  if (imported.password || !hasPassword || !hasBareProfile(user)) return false;
  const { status, createdAt, profile } = imported;
  return (
    status === 'inactive' ||
    (createdAt ?? Infinity) < user.createdAt ||
    Object.keys(profile).length > 1 ||
    Object.keys(profile.attributes ?? {}).some(
      (name) => !Object.hasOwn(user.attributes, name),
    )
  );
}

/**
 * Two sources may use the same id for different people, and one person's
 * password must not open the other's account.
 */
function isSamePerson(
  { identities }: Account,
  imported: ImportedUser,
): boolean {
  const known = new Set(identities.map(standardOf).map(keyOf));
  return imported.identities.some((identity) => known.has(keyOf(identity)));
}

function blanksFilled(
  { user, identities }: Account,
  imported: ImportedUser,
): Profile {
  const present = new Map<string, unknown>(Object.entries(user));
  const wanted = Object.entries(imported.profile).filter(
    ([field]) => present.get(field) === null,
  );
  const isMadeUp = identities.some(
    ({ value }) => value.replace(/@[^@]*$/, '') === user.nickname,
  );
  return {
    ...Object.fromEntries(wanted),
    ...(isMadeUp && { nickname: nicknameOf(imported) }),
    ...(user.tags.length === 0 && { tags: imported.profile.tags ?? [] }),
    attributes: { ...imported.profile.attributes, ...user.attributes },
  };
}

/** Whether the profile is still as empty as an import of the hash file leaves it. */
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
