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
import type { UserToCreate, Destination } from './destination.js';
import { MergeSplitExport } from './merge-split-export.js';
import {
  type ImportedUser,
  type NewIdentity,
  setPassword,
} from './imported-user.js';
import { RowRefusal } from './refusals.js';
import {
  alreadyThere,
  type AlreadyImported,
  type Screened,
  ScreenUsers,
} from './screen-users.js';
import type { SeenKeys } from './seen-keys.js';
import { StoreUsers } from './store-users.js';

const MERGED_AT_ONCE = 200;

export type Outcome = RowRefusal | 'created' | 'merged';

/** Imports some rows in one transaction, so that a killed import leaves nobody half made. */
@Injectable()
export class ImportBatch {
  constructor(
    private readonly screening: ScreenUsers,
    private readonly storeUsers: StoreUsers,
    private readonly splitExport: MergeSplitExport,
    private readonly identifiers: ClaimIdentifier,
    private readonly hasher: PasswordHasher,
    private readonly database: Database,
    private readonly audit: AuditLog,
  ) {}

  /** Works out each user's outcome, and stores nothing. */
  async dryRun(
    importedUsers: ImportedUser[],
    to: Destination,
    seen: SeenKeys,
  ): Promise<Map<ImportedUser, Outcome>> {
    const screened = await this.screening.screen(importedUsers, to, seen);
    const outcomes = outcomesOf(
      screened,
      await this.mergeExisting(screened.alreadyImported, to, false),
    );
    for (const userToCreate of screened.toCreate) {
      const refusal =
        userToCreate.imported.access &&
        (await this.tryOut(userToCreate, screened.claims, to));
      if (refusal) outcomes.set(userToCreate.imported, refusal);
    }
    return outcomes;
  }

  /**
   * Only the flows that give grants, roles and groups know whether they would
   * refuse. So a dry run calls them, and rolls back.
   */
  private async tryOut(
    userToCreate: UserToCreate,
    claims: NewIdentity[],
    to: Destination,
  ): Promise<RowRefusal | null> {
    const undo = new Error('It was only a try.');
    const own = claims.filter((claim) =>
      userToCreate.imported.identities.includes(claim),
    );
    const insert = await this.prepareInsert([userToCreate], own, to);
    return this.database
      .transaction(async () => {
        await insert();
        throw undo;
      })
      .catch((error: unknown) => {
        if (error === undo || isDuplicate(error)) return null;
        if (error instanceof Problem) return new RowRefusal(error.message);
        throw error;
      });
  }

  private async prepareInsert(
    toCreate: UserToCreate[],
    claims: NewIdentity[],
    to: Destination,
  ): Promise<Insert> {
    const insert = await this.storeUsers.prepare(toCreate, to);
    return async () => {
      for (const claim of claims)
        await this.identifiers.free(to.app.poolId, claim, true);
      await insert();
    };
  }

  /** If the database or a rule refuses the batch, each half is tried alone, down to the row at fault. */
  async store(
    importedUsers: ImportedUser[],
    to: Destination,
    attempt = 1,
  ): Promise<Map<ImportedUser, Outcome>> {
    const [first] = importedUsers;
    if (!first) return new Map();
    try {
      const outcomes = await this.storeAll(importedUsers, to);
      to.expectsNew = [...outcomes.values()].every(
        (outcome) => outcome === 'created',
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
        return this.store(importedUsers, to);
      }
      if (importedUsers.length === 1) {
        if (error instanceof Problem)
          return new Map([[first, new RowRefusal(error.message)]]);
        // Someone took the address between the look-up and the insert. The next
        // attempt's look-up finds them.
        if (attempt < 3) return this.store(importedUsers, to, attempt + 1);
        throw error;
      }
      const half = Math.ceil(importedUsers.length / 2);
      const earlier = await this.store(importedUsers.slice(0, half), to);
      return new Map([
        ...earlier,
        ...(await this.store(importedUsers.slice(half), to)),
      ]);
    }
  }

  /** Resolves once all that has been stored is durable. */
  finish(): Promise<void> {
    return this.database.endBulk();
  }

  private async storeAll(
    importedUsers: ImportedUser[],
    to: Destination,
  ): Promise<Map<ImportedUser, Outcome>> {
    const screened = await this.screening.screen(importedUsers, to, new Set());
    const { toCreate, alreadyImported, claims } = screened;
    for (const { imported } of toCreate) {
      if (imported.plainPassword && !imported.password)
        setPassword(
          imported,
          await this.hasher.hashPatiently(imported.plainPassword),
        );
    }
    await this.write(
      toCreate.map(({ imported }) => imported),
      to,
      await this.prepareInsert(toCreate, claims, to),
    );
    return outcomesOf(
      screened,
      await this.mergeExisting(alreadyImported, to, true),
    );
  }

  /**
   * Completes users who came from the other file of a split export. They are
   * written one by one, so each transaction takes only a few.
   */
  private async mergeExisting(
    alreadyImported: AlreadyImported[],
    to: Destination,
    writes: boolean,
  ): Promise<Map<ImportedUser, Outcome>> {
    const outcomes = new Map<ImportedUser, Outcome>();
    for (const some of slicesOf(alreadyImported, MERGED_AT_ONCE)) {
      const incomplete = await this.splitExport.incomplete(some, to);
      for (const { imported } of some)
        outcomes.set(
          imported,
          incomplete.has(imported) ? 'merged' : alreadyThere('id'),
        );
      try {
        await this.write(writes ? [...incomplete.keys()] : [], to, async () => {
          for (const [imported, account] of incomplete)
            await this.splitExport.merge(imported, account, to);
        });
      } catch (error) {
        if (!(error instanceof Problem) && !isDuplicate(error)) throw error;
        const refusal = new RowRefusal(
          'One of these users was changed meanwhile. Import the file again.',
        );
        for (const imported of incomplete.keys())
          outcomes.set(imported, refusal);
      }
      await pause();
    }
    return outcomes;
  }

  private async write(
    importedUsers: ImportedUser[],
    to: Destination,
    work: () => Promise<void>,
  ): Promise<void> {
    if (importedUsers.length === 0) return;
    await this.database.bulkTransaction(async () => {
      await work();
      await this.audit.record(to.caller, 'users-imported', to.pool, {
        format: to.format.name,
        count: importedUsers.length,
        lines: [importedUsers.at(0)?.line, importedUsers.at(-1)?.line],
      });
    });
  }
}

function outcomesOf(
  { toCreate, refused }: Screened,
  mergeOutcomes: Map<ImportedUser, Outcome>,
): Map<ImportedUser, Outcome> {
  const outcomes = new Map<ImportedUser, Outcome>([
    ...refused,
    ...mergeOutcomes,
  ]);
  for (const { imported } of toCreate) outcomes.set(imported, 'created');
  return outcomes;
}
