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
import { identifierInRow, type Reading, readRow } from './row-reader.js';
import { KeysOnDisk } from './seen-keys.js';
import { notesOn, type Survey, survey } from './survey.js';
import { Tally } from './tally.js';

export interface ImportJob {
  /** It is read more than once. */
  file: FileHandle;
  /** Of the file once it is unpacked. */
  maxBytes: number;
  options: AllOptions;
  listener: Listener;
}

/**
 * In plain rows. A commit writes each page of an index that it has touched, so large
 * batches are faster. But on SQLite, every other writer waits for one.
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

  /** For asking before a file is received. */
  async appFor(caller: Caller, appId: Id): Promise<AppContext> {
    const placed = await this.apps.find(scopeOf(caller), appId);
    authorize(caller, 'user.import', poolOf(placed));
    return placed;
  }

  async run(
    caller: Caller,
    appId: Id,
    { file, maxBytes, options, listener }: ImportJob,
  ): Promise<Summary> {
    const placed = await this.appFor(caller, appId);
    const surveyed = await survey(file, maxBytes, options);
    const to = {
      caller,
      app: placed.app,
      home: poolOf(placed),
      format: surveyed.format,
      expectsNew: false,
    };
    const tally = new Tally(surveyed.total);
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
    tally: Tally,
    listener: Listener,
  ): Promise<void> {
    const seen = surveyed.options.dryRun ? new KeysOnDisk() : null;
    try {
      await listener(tally.counts, []);
      for await (const newcomers of this.batchesOf(surveyed, to, tally)) {
        await this.identify.reconfirm(to.caller);
        const outcomes = await (seen
          ? this.batches.rehearse(newcomers, to, seen)
          : this.batches.store(newcomers, to));
        for (const newcomer of newcomers)
          tally.add(newcomer, outcomes.get(newcomer));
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
    tally: Tally,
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
        const newcomer = this.read(row, surveyed, to, tally);
        if (newcomer) batch.push(newcomer);
        weight += newcomer ? weightOf(newcomer) : 1;
        if (weight < BATCH_WEIGHT) continue;
        weight = 0;
        yield batch.splice(0);
      }
    }
    yield batch;
  }

  private read(
    row: Row,
    reading: Reading,
    { app, caller, home }: Destination,
    tally: Tally,
  ): ImportedUser | null {
    try {
      const newcomer = readRow(row, reading);
      const fault =
        newcomer.password && this.hasher.faultIn(newcomer.password.known);
      if (fault) throw new RowRefusal(`The password hash ${fault}.`);
      if (newcomer.access) authorize(caller, 'user.set-privileges', home);
      if (app.attributeSchema && newcomer.kind !== 'anonymous') {
        fitSchema(
          newcomer.profile.attributes ?? {},
          app.attributeSchema,
          reading.isTable,
        );
      }
      return newcomer;
    } catch (error) {
      if (!(error instanceof RowRefusal || error instanceof Problem))
        throw error;
      const refusal =
        error instanceof RowRefusal ? error : new RowRefusal(error.message);
      tally.refuse(row.line, identifierInRow(row, reading), refusal);
      return null;
    }
  }
}

/** Roughly what storing someone costs, beside a plain row. */
function weightOf({
  plainPassword,
  access,
  factors,
  profile,
}: ImportedUser): number {
  const ties = access ? 1 + access.groups.length : 0;
  const values =
    valuesIn(profile.attributes).length + (profile.tags?.length ?? 0);
  return (
    1 + values / 5 + factors.length * 5 + ties * 50 + (plainPassword ? 100 : 0)
  );
}
