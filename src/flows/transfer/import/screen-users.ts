import { setImmediate as pause } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import {
  lookupOf,
  lookupsOf,
  standardOf,
} from '../../../identity/identifier.js';
import {
  type ExistingIdentity,
  IdentityRepository,
} from '../../../identity/identity.repository.js';
import type { Id } from '../../../platform/crypto/id.js';
import { slicesOf } from '../../../platform/slices.js';
import { isProviderName } from '../../../platform/social/providers/index.js';
import {
  type UserWithSource,
  UserRepository,
} from '../../../user/user.repository.js';
import { ClaimIdentifier } from '../../identities/claim-identifier.js';
import {
  type UserToCreate,
  userToCreateFrom,
  type Destination,
} from './destination.js';
import {
  type ImportedUser,
  type NewIdentity,
  sourceMarkOf,
} from './imported-user.js';
import { keyOf } from './read-identities.js';
import { quoted, RowRefusal } from './refusals.js';
import type { SeenKeys } from './seen-keys.js';

/** A user whom an earlier import created from the same source. */
export interface AlreadyImported {
  imported: ImportedUser;
  known: UserWithSource;
}

export interface Screened {
  toCreate: UserToCreate[];
  alreadyImported: AlreadyImported[];
  refused: [ImportedUser, RowRefusal][];
  /**
   * Identifiers that the new users need, and that must first be taken from
   * users who never proved them.
   */
  claims: NewIdentity[];
}

/** The identities, source ids and ids of one batch that the database already has. */
interface ExistingRows {
  held: Map<string, ExistingIdentity>;
  sourced: Map<string, UserWithSource>;
  takenIds: Map<Id, boolean>;
}

const AT_ONCE = 250;

/**
 * Sorts imported users into new, already imported and refused, with three
 * queries for many users. It writes nothing.
 */
@Injectable()
export class ScreenUsers {
  constructor(
    private readonly users: UserRepository,
    private readonly identities: IdentityRepository,
    private readonly identifiers: ClaimIdentifier,
  ) {}

  /** `seen` holds the keys of earlier rows that the database does not have yet. */
  async screen(
    importedUsers: ImportedUser[],
    to: Destination,
    seen: SeenKeys,
  ): Promise<Screened> {
    const screened: Screened = {
      toCreate: [],
      alreadyImported: [],
      refused: [],
      claims: [],
    };
    for (const some of slicesOf(importedUsers, AT_ONCE)) {
      await this.screenSome(some, to, seen, screened);
      await pause();
    }
    return screened;
  }

  private async screenSome(
    importedUsers: ImportedUser[],
    to: Destination,
    seen: SeenKeys,
    screened: Screened,
  ): Promise<void> {
    const existing = await this.existing(importedUsers, to);
    for (const imported of importedUsers) {
      const source = sourceKeyOf(imported);
      const known = source && existing.sourced.get(source);
      if (known) {
        screened.alreadyImported.push({ imported, known });
        continue;
      }
      const keys = imported.identities.map(keyOf);
      const claims = keys.some((key) => existing.held.has(key))
        ? await this.claimable(imported, existing, to)
        : [];
      const isTaken = (key: string, index: number): boolean =>
        seen.has(key) ||
        (existing.held.has(key) &&
          !claims.some((one) => one === imported.identities[index]));
      const isRepeat =
        (source && seen.has(source)) ||
        (imported.id && existing.takenIds.get(imported.id));
      const refusal = isRepeat
        ? alreadyThere('id')
        : clashOf(imported, keys.map(isTaken));
      if (refusal) {
        screened.refused.push([imported, refusal]);
        continue;
      }
      const keepsId =
        imported.id !== undefined &&
        !existing.takenIds.has(imported.id) &&
        !seen.has(imported.id);
      screened.toCreate.push(userToCreateFrom(imported, keepsId, to));
      screened.claims.push(...claims);
      for (const key of [source, imported.id, ...keys]) if (key) seen.add(key);
    }
  }

  private async existing(
    importedUsers: ImportedUser[],
    { app: { poolId }, expectsNew, format }: Destination,
  ): Promise<ExistingRows> {
    // These are looked up even when all are expected to be new. If such a
    // user's id was taken at the last import and is free now, no unique index
    // would catch the duplicate.
    const toLookUp = expectsNew
      ? importedUsers.filter(({ id, sourceId }) => id && !sourceId)
      : importedUsers;
    const lookups = toLookUp.flatMap(({ identities }) =>
      identities.map(lookupOf),
    );
    const sourceIds = toLookUp.flatMap(
      ({ sourceId, id }) => sourceId ?? id ?? [],
    );
    const ids = importedUsers.flatMap(({ id }) => id ?? []);
    // An export is restored as it is, even if two of its users have two spellings of a number.
    const respelled = format.isExact ? [] : otherSpellingsIn(importedUsers);
    const held = await this.identities.findByLookups(poolId, [
      ...lookups,
      ...respelled,
    ]);
    const heldKey = ({ type, lookup: value }: ExistingIdentity): string =>
      `${type} ${format.isExact ? value : standardOf({ type, value }).value}`;
    const sourced = await this.users.fromSource(poolId, sourceIds);
    return {
      held: new Map(held.map((one) => [heldKey(one), one])),
      sourced: new Map(
        sourced.map((one) => [
          `source ${one.sourceMark ?? ''} ${one.sourceId ?? ''}`,
          one,
        ]),
      ),
      takenIds: await this.users.takenIds(poolId, ids),
    };
  }

  /**
   * The identifiers that can be taken from their present users. Typing an
   * address into a sign-up form must not keep its real owner from being
   * imported.
   */
  private async claimable(
    { identities }: ImportedUser,
    { held }: ExistingRows,
    { app }: Destination,
  ): Promise<NewIdentity[]> {
    const claimable: NewIdentity[] = [];
    for (const wanted of identities) {
      if (
        held.get(keyOf(wanted))?.isConfirmed !== 0 ||
        (wanted.isPrimary === false && !wanted.verifiedAt)
      )
        continue;
      const identity = await this.identities.find(app.poolId, wanted);
      if (identity && (await this.identifiers.isClaimable(identity, true)))
        claimable.push(wanted);
    }
    return claimable;
  }
}

export function alreadyThere(by: string): RowRefusal {
  return new RowRefusal(`A user with this ${by} is already there.`, 'skipped');
}

/** No unique index catches a phone number that is stored in another spelling, so these are always looked up. */
function otherSpellingsIn(importedUsers: ImportedUser[]): string[] {
  return importedUsers
    .flatMap(({ identities }) => identities)
    .filter(({ type }) => type === 'phone')
    .flatMap((phone) => lookupsOf(phone).slice(1));
}

function sourceKeyOf(imported: ImportedUser): string | undefined {
  const sourceId = imported.sourceId ?? imported.id;
  return sourceId && `source ${sourceMarkOf(imported)} ${sourceId}`;
}

/**
 * If a row's first identity is taken, the user is already there and the row is
 * skipped. If only a later one is taken, it belongs to someone else and the row
 * fails.
 */
function clashOf(
  { identities }: ImportedUser,
  taken: boolean[],
): RowRefusal | undefined {
  const clash = identities[taken.indexOf(true)];
  if (!clash) return undefined;
  const noun = isProviderName(clash.type) ? `${clash.type} id` : clash.type;
  return taken[0]
    ? alreadyThere(noun)
    : new RowRefusal(`The ${noun} ${quoted(clash.value)} is another user's.`);
}
