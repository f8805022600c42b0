import type { FileHandle } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../../app/app-finder.js';
import { type AppContext, poolOf } from '../../../app/app-context.js';
import type { Id } from '../../../platform/crypto/id.js';
import { PasswordHasher } from '../../../platform/crypto/password-hasher.js';
import { Problem } from '../../../platform/errors/problem.js';
import { valuesIn } from '../../../platform/input/json.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { authorize } from '../../../platform/policy/can.js';
import { scopeOf } from '../../../platform/policy/scope.js';
import { Identify } from '../../caller/identify.js';
import type { Destination } from './destination.js';
import type { Row } from './file/row.js';
import { fitSchema } from './fit-schema.js';
import { ImportBatch } from './import-batch.js';
import type { AllOptions } from './import-options.js';
import type { ImportedUser } from './imported-user.js';
import { RowRefusal } from './refusals.js';
import type { Listener, Summary } from './report.js';
import { identifierInRow, type FileContext, readRow } from './row-reader.js';
import { KeysOnDisk } from './seen-keys.js';
import { notesOn, type Survey, survey } from './survey.js';
import { ImportTally } from './tally.js';

export interface ImportJob {
  /** The file is read more than once, so it cannot be a pipe. */
  file: FileHandle;
  /** The limit on the file's size after decompression. */
  maxBytes: number;
  options: AllOptions;
  listener: Listener;
}

/**
 * The size of a batch, where a plain row weighs 1. A commit writes each page of
 * an index that it has touched, so large batches are faster. But on SQLite,
 * every other writer waits for the batch.
 */
const BATCH_WEIGHT = 7000;

/** A chunk of the file counts too, in case its rows are large. */
const CHUNK_WEIGHT = 30;

/** An app's schema can make each row slow to check, and other requests must not wait for them all. */
const TURN_MS = 20;

/** Brings another system's users into an app's pool. docs/migrating.md is its manual. */
@Injectable()
export class ImportUsers {
  constructor(
    private readonly apps: AppFinder,
    private readonly batches: ImportBatch,
    private readonly hasher: PasswordHasher,
    private readonly identify: Identify,
  ) {}

  /**
   * Finds the app and authorizes the import, so that a request can be refused
   * before its file is received.
   */
  async appFor(caller: Caller, appId: Id): Promise<AppContext> {
    const appContext = await this.apps.find(scopeOf(caller), appId);
    authorize(caller, 'user.import', poolOf(appContext));
    return appContext;
  }

  async run(
    caller: Caller,
    appId: Id,
    { file, maxBytes, options, listener }: ImportJob,
  ): Promise<Summary> {
    const appContext = await this.appFor(caller, appId);
    const surveyed = await survey(file, maxBytes, options);
    const to = {
      caller,
      app: appContext.app,
      pool: poolOf(appContext),
      format: surveyed.format,
      expectsNew: false,
    };
    const tally = new ImportTally(surveyed.total);
    await this.work(surveyed, to, tally, listener);
    return {
      ...tally.counts,
      dryRun: options.dryRun ?? false,
      format: surveyed.format.name,
      encoding: surveyed.file.text.encoding,
      columns: surveyed.columns.report(),
      preview: tally.preview,
      notes: notesOn(surveyed),
    };
  }

  private async work(
    surveyed: Survey,
    to: Destination,
    tally: ImportTally,
    listener: Listener,
  ): Promise<void> {
    const seen = surveyed.options.dryRun ? new KeysOnDisk() : null;
    try {
      await listener(tally.counts, []);
      for await (const importedUsers of this.batchesOf(surveyed, to, tally)) {
        await this.identify.reconfirm(to.caller);
        const outcomes = await (seen
          ? this.batches.dryRun(importedUsers, to, seen)
          : this.batches.store(importedUsers, to));
        for (const imported of importedUsers)
          tally.add(imported, outcomes.get(imported));
        await listener(tally.counts, tally.takeRows());
      }
      await this.batches.finish();
    } finally {
      seen?.close();
    }
  }

  private async *batchesOf(
    surveyed: Survey,
    to: Destination,
    tally: ImportTally,
  ): AsyncGenerator<ImportedUser[]> {
    const batch: ImportedUser[] = [];
    let weight = 0;
    for await (const rows of surveyed.file.rows()) {
      weight += CHUNK_WEIGHT;
      let turnEnds = performance.now() + TURN_MS;
      for (const row of rows) {
        if (performance.now() > turnEnds) {
          await setImmediate();
          turnEnds = performance.now() + TURN_MS;
        }
        const imported = this.read(row, surveyed, to, tally);
        if (imported) batch.push(imported);
        weight += imported ? weightOf(imported) : 1;
        if (weight < BATCH_WEIGHT) continue;
        weight = 0;
        yield batch.splice(0);
      }
    }
    yield batch;
  }

  private read(
    row: Row,
    context: FileContext,
    { app, caller, pool }: Destination,
    tally: ImportTally,
  ): ImportedUser | null {
    try {
      const imported = readRow(row, context);
      const fault =
        imported.password && this.hasher.faultIn(imported.password.known);
      if (fault) throw new RowRefusal(`The password hash ${fault}.`);
      if (imported.access) authorize(caller, 'user.set-privileges', pool);
      if (app.attributeSchema && imported.kind !== 'anonymous') {
        fitSchema(
          imported.profile.attributes ?? {},
          app.attributeSchema,
          context.isTable,
        );
      }
      return imported;
    } catch (error) {
      if (!(error instanceof RowRefusal || error instanceof Problem))
        throw error;
      const refusal =
        error instanceof RowRefusal ? error : new RowRefusal(error.message);
      tally.refuse(row.line, identifierInRow(row, context), refusal);
      return null;
    }
  }
}

/** Roughly what storing this user costs, where a plain row costs 1. */
function weightOf({
  plainPassword,
  access,
  factors,
  profile,
}: ImportedUser): number {
  const accessChanges = access ? 1 + access.groups.length : 0;
  const values =
    valuesIn(profile.attributes).length + (profile.tags?.length ?? 0);
  return (
    1 +
    values / 5 +
    factors.length * 5 +
    accessChanges * 50 +
    (plainPassword ? 100 : 0)
  );
}
