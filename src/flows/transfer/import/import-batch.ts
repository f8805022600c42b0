import { setImmediate as pause } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { AuditLog } from '../../../platform/audit/audit-log.js';
import { PasswordHasher } from '../../../platform/crypto/password-hasher.js';
import { Database } from '../../../platform/database/database.js';
import type { Insert } from '../../../platform/database/insert-rows.js';
import { isDuplicate } from '../../../platform/database/sql-errors.js';
import { Problem } from '../../../platform/errors/problem.js';
import { slicesOf } from '../../../platform/slices.js';
import { ClaimIdentifier } from '../../identities/claim-identifier.js';
import type { Arrival, Destination } from './destination.js';
import { JoinHalves } from './join-halves.js';
import {
  type ImportedUser,
  type NewIdentity,
  setPassword,
} from './imported-user.js';
import { RowRefusal } from './refusals.js';
import {
  alreadyThere,
  type Return,
  type Screened,
  ScreenUsers,
} from './screen-users.js';
import type { SeenKeys } from './seen-keys.js';
import { StoreUsers } from './store-users.js';

const JOINED_AT_ONCE = 200;

export type Outcome = RowRefusal | 'made' | 'joined';

/** Imports some rows in one transaction, so that a killed import leaves nobody half made. */
@Injectable()
export class ImportBatch {
  constructor(
    private readonly screening: ScreenUsers,
    private readonly arrivals: StoreUsers,
    private readonly halves: JoinHalves,
    private readonly identifiers: ClaimIdentifier,
    private readonly hasher: PasswordHasher,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** What would become of each. */
  async rehearse(
    newcomers: ImportedUser[],
    to: Destination,
    seen: SeenKeys,
  ): Promise<Map<ImportedUser, Outcome>> {
    const screened = await this.screening.screen(newcomers, to, seen);
    const outcomes = outcomesOf(
      screened,
      await this.complete(screened.returns, to, false),
    );
    for (const arrival of screened.arrivals) {
      const refusal =
        arrival.newcomer.access &&
        (await this.tryOut(arrival, screened.claims, to));
      if (refusal) outcomes.set(arrival.newcomer, refusal);
    }
    return outcomes;
  }

  /** Only the flows that give grants, roles and groups can tell whether they would, so they run and are undone. */
  private async tryOut(
    arrival: Arrival,
    claims: NewIdentity[],
    to: Destination,
  ): Promise<RowRefusal | null> {
    const undo = new Error('It was only a try.');
    const own = claims.filter((claim) =>
      arrival.newcomer.identities.includes(claim),
    );
    const admit = await this.admission([arrival], own, to);
    return this.database
      .transaction(async () => {
        await admit();
        throw undo;
      })
      .catch((error: unknown) => {
        if (error === undo || isDuplicate(error)) return null;
        if (error instanceof Problem) return new RowRefusal(error.message);
        throw error;
      });
  }

  private async admission(
    arrivals: Arrival[],
    claims: NewIdentity[],
    to: Destination,
  ): Promise<Insert> {
    const insert = await this.arrivals.prepare(arrivals, to);
    return async () => {
      for (const claim of claims)
        await this.identifiers.free(to.app.poolId, claim, true);
      await insert();
    };
  }

  /** If the database or a rule refuses the batch, each half is tried alone, down to the row at fault. */
  async store(
    newcomers: ImportedUser[],
    to: Destination,
    attempt = 1,
  ): Promise<Map<ImportedUser, Outcome>> {
    const [first] = newcomers;
    if (!first) return new Map();
    try {
      const outcomes = await this.storeAll(newcomers, to);
      to.expectsNew = [...outcomes.values()].every(
        (outcome) => outcome === 'made',
      );
      return outcomes;
    } catch (error) {
      if (
        !isDuplicate(error) &&
        !(error instanceof Problem && error.status < 500)
      )
        throw error;
      if (to.expectsNew) {
        to.expectsNew = false;
        return this.store(newcomers, to);
      }
      if (newcomers.length === 1) {
        if (error instanceof Problem)
          return new Map([[first, new RowRefusal(error.message)]]);
        // Someone took the address between the look and the write. The next look finds them.
        if (attempt < 3) return this.store(newcomers, to, attempt + 1);
        throw error;
      }
      const half = Math.ceil(newcomers.length / 2);
      const earlier = await this.store(newcomers.slice(0, half), to);
      return new Map([
        ...earlier,
        ...(await this.store(newcomers.slice(half), to)),
      ]);
    }
  }

  /** Resolves once all that has been stored is durable. */
  finish(): Promise<void> {
    return this.database.endBulk();
  }

  private async storeAll(
    newcomers: ImportedUser[],
    to: Destination,
  ): Promise<Map<ImportedUser, Outcome>> {
    const screened = await this.screening.screen(newcomers, to, new Set());
    const { arrivals, returns, claims } = screened;
    for (const { newcomer } of arrivals) {
      if (newcomer.plainPassword && !newcomer.password)
        setPassword(
          newcomer,
          await this.hasher.hashPatiently(newcomer.plainPassword),
        );
    }
    await this.write(
      arrivals.map(({ newcomer }) => newcomer),
      to,
      await this.admission(arrivals, claims, to),
    );
    return outcomesOf(screened, await this.complete(returns, to, true));
  }

  /** Fills in those who lack their other half. That goes user by user, so a transaction takes few. */
  private async complete(
    returns: Return[],
    to: Destination,
    writes: boolean,
  ): Promise<Map<ImportedUser, Outcome>> {
    const outcomes = new Map<ImportedUser, Outcome>();
    for (const some of slicesOf(returns, JOINED_AT_ONCE)) {
      const wanting = await this.halves.wanting(some, to);
      for (const { newcomer } of some)
        outcomes.set(
          newcomer,
          wanting.has(newcomer) ? 'joined' : alreadyThere('id'),
        );
      try {
        await this.write(writes ? [...wanting.keys()] : [], to, async () => {
          for (const [newcomer, account] of wanting)
            await this.halves.join(newcomer, account, to);
        });
      } catch (error) {
        if (!(error instanceof Problem) && !isDuplicate(error)) throw error;
        const refusal = new RowRefusal(
          'One of these users was changed meanwhile. Import the file again.',
        );
        for (const newcomer of wanting.keys()) outcomes.set(newcomer, refusal);
      }
      await pause();
    }
    return outcomes;
  }

  private async write(
    newcomers: ImportedUser[],
    to: Destination,
    work: () => Promise<void>,
  ): Promise<void> {
    if (newcomers.length === 0) return;
    await this.database.bulkTransaction(async () => {
      await work();
      await this.audit.record(to.caller, 'users-imported', to.home, {
        format: to.format.name,
        count: newcomers.length,
        lines: [newcomers.at(0)?.line, newcomers.at(-1)?.line],
      });
    });
  }
}

function outcomesOf(
  { arrivals, refused }: Screened,
  returned: Map<ImportedUser, Outcome>,
): Map<ImportedUser, Outcome> {
  const outcomes = new Map<ImportedUser, Outcome>([...refused, ...returned]);
  for (const { newcomer } of arrivals) outcomes.set(newcomer, 'made');
  return outcomes;
}
