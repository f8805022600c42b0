import { setImmediate as pause } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { lookupOf } from '../../../identity/identifier.js';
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
import { type Arrival, arrivalOf, type Destination } from './destination.js';
import {
  type ImportedUser,
  type NewIdentity,
  sourceMarkOf,
} from './imported-user.js';
import { keyOf } from './read-identities.js';
import { quoted, RowRefusal } from './refusals.js';
import type { SeenKeys } from './seen-keys.js';

/** Someone whom an earlier import made from the same source. */
export interface Return {
  newcomer: ImportedUser;
  known: UserWithSource;
}

export interface Screened {
  arrivals: Arrival[];
  returns: Return[];
  refused: [ImportedUser, RowRefusal][];
  /** Identifiers that arrivals need, and that their holders have only claimed. */
  claims: NewIdentity[];
}

/** What the pool has of all that one batch names. */
interface Present {
  held: Map<string, ExistingIdentity>;
  sourced: Map<string, UserWithSource>;
  takenIds: Map<Id, boolean>;
}

const AT_ONCE = 250;

/** Tells who is new, in three queries for many. It writes nothing. */
@Injectable()
export class ScreenUsers {
  constructor(
    private readonly users: UserRepository,
    private readonly identities: IdentityRepository,
    private readonly identifiers: ClaimIdentifier,
  ) {}

  /** `seen` holds the keys of earlier rows that the database does not have yet. */
  async screen(
    newcomers: ImportedUser[],
    to: Destination,
    seen: SeenKeys,
  ): Promise<Screened> {
    const screened: Screened = {
      arrivals: [],
      returns: [],
      refused: [],
      claims: [],
    };
    for (const some of slicesOf(newcomers, AT_ONCE)) {
      await this.screenSome(some, to, seen, screened);
      await pause();
    }
    return screened;
  }

  private async screenSome(
    newcomers: ImportedUser[],
    to: Destination,
    seen: SeenKeys,
    screened: Screened,
  ): Promise<void> {
    const present = await this.present(newcomers, to);
    for (const newcomer of newcomers) {
      const source = sourceKeyOf(newcomer);
      const known = source && present.sourced.get(source);
      if (known) {
        screened.returns.push({ newcomer, known });
        continue;
      }
      const keys = newcomer.identities.map(keyOf);
      const claims = keys.some((key) => present.held.has(key))
        ? await this.yielded(newcomer, present, to)
        : [];
      const isTaken = (key: string, index: number): boolean =>
        seen.has(key) ||
        (present.held.has(key) &&
          !claims.some((one) => one === newcomer.identities[index]));
      const isBack =
        (source && seen.has(source)) ||
        (newcomer.id && present.takenIds.get(newcomer.id));
      const refusal = isBack
        ? alreadyThere('id')
        : clashOf(newcomer, keys.map(isTaken));
      if (refusal) {
        screened.refused.push([newcomer, refusal]);
        continue;
      }
      const keepsId =
        newcomer.id !== undefined &&
        !present.takenIds.has(newcomer.id) &&
        !seen.has(newcomer.id);
      screened.arrivals.push(arrivalOf(newcomer, keepsId, to));
      screened.claims.push(...claims);
      for (const key of [source, newcomer.id, ...keys]) if (key) seen.add(key);
    }
  }

  private async present(
    newcomers: ImportedUser[],
    { app: { poolId }, expectsNew }: Destination,
  ): Promise<Present> {
    // No index would object to someone who had to give up their id last time, and can keep it now.
    const doubtful = expectsNew
      ? newcomers.filter(({ id, sourceId }) => id && !sourceId)
      : newcomers;
    const lookups = doubtful.flatMap(({ identities }) =>
      identities.map(lookupOf),
    );
    const sourceIds = doubtful.flatMap(
      ({ sourceId, id }) => sourceId ?? id ?? [],
    );
    const ids = newcomers.flatMap(({ id }) => id ?? []);
    const held = await this.identities.findByLookups(poolId, lookups);
    const sourced = await this.users.fromSource(poolId, sourceIds);
    return {
      held: new Map(held.map((one) => [`${one.type} ${one.lookup}`, one])),
      sourced: new Map(
        sourced.map((one) => [
          `source ${one.sourceMark ?? ''} ${one.sourceId ?? ''}`,
          one,
        ]),
      ),
      takenIds: await this.users.takenIds(poolId, ids),
    };
  }

  /** Nobody keeps a user out by having typed their address into a sign-up form. */
  private async yielded(
    { identities }: ImportedUser,
    { held }: Present,
    { app }: Destination,
  ): Promise<NewIdentity[]> {
    const yielded: NewIdentity[] = [];
    for (const wanted of identities) {
      if (
        held.get(keyOf(wanted))?.isConfirmed !== 0 ||
        (wanted.isPrimary === false && !wanted.verifiedAt)
      )
        continue;
      const identity = await this.identities.find(app.poolId, wanted);
      if (identity && (await this.identifiers.yields(identity, true)))
        yielded.push(wanted);
    }
    return yielded;
  }
}

export function alreadyThere(by: string): RowRefusal {
  return new RowRefusal(`A user with this ${by} is already there.`, 'skipped');
}

function sourceKeyOf(newcomer: ImportedUser): string | undefined {
  const sourceId = newcomer.sourceId ?? newcomer.id;
  return sourceId && `source ${sourceMarkOf(newcomer)} ${sourceId}`;
}

/** The first identity says who a row is. If only another is taken, it is someone else's. */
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
