import { IsNull } from 'typeorm';
import { entities } from '../../server/entities.js';
import { AuditEntry } from '../../platform/audit/audit-entry.entity.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import {
  loadSettings,
  parseKey,
  type Settings,
} from '../../platform/config/settings.js';
import {
  keyFile,
  nextKeyFile,
  readKey,
  writeKey,
} from '../../platform/crypto/key-file.js';
import { fits, readProofs } from '../../platform/crypto/key-proof.js';
import {
  KeyRotation,
  type RotationResult,
} from '../../platform/crypto/key-rotation.js';
import {
  newMasterKey,
  presentKey,
  refuseNotSetUp,
  refuseWrongKey,
} from '../../platform/crypto/master-key.js';
import { Sealer } from '../../platform/crypto/sealer.js';
import type { Database } from '../../platform/database/database.js';
import {
  Installation,
  INSTALLATION_ID,
} from '../../platform/database/installation.entity.js';
import {
  openDatabase,
  locationOf,
} from '../../platform/database/open-database.js';
import { checkUnused } from '../../platform/database/other-connections.js';
import {
  existingSqliteFile,
  withFile,
} from '../../platform/database/sqlite-file.js';
import {
  failedTo,
  reasonOf,
  OperatorError,
} from '../../platform/errors/operator-error.js';
import { system } from '../../platform/policy/caller.js';
import { keepAside, moveDurably } from '../../platform/whole-file.js';
import { Tenant } from '../../tenant/tenant.entity.js';
import { commandEnvironment } from './command-environment.js';
import { sealedColumns } from './sealed-columns.js';

export interface MasterKeyFlags {
  force?: boolean;
}

/** Both keys are safe outside the database before it changes, and each step can be repeated. */
export async function rotateMasterKey({
  force,
}: MasterKeyFlags): Promise<void> {
  const settings = loadSettings();
  const file = settings.databaseUrl ? null : existingSqliteFile(settings);
  try {
    const chosen = chosenKey(settings);
    if (!force) await checkUnused(settings);
    const database = await openDatabase(settings, entities);
    const result = await reseal(database, settings, chosen).finally(() =>
      database.close(),
    );
    if (file) dropOldPages(file);
    const advice = putInForce(settings);
    report(result, advice);
  } catch (error) {
    throw failedTo(`rotate the master key of ${locationOf(settings)}`, error);
  }
}

/** The operator's new key, or that of a run that was cut short. */
function chosenKey(settings: Settings): Buffer | undefined {
  const env = commandEnvironment();
  const given = env.parsed('NEW_MASTER_KEY', '32 bytes in base64', parseKey);
  env.check();
  if (given?.equals(presentKey(settings)))
    throw new OperatorError('NEW_MASTER_KEY is the key that is in force.');
  if (settings.masterKey) {
    if (given) return given;
    throw new OperatorError(
      'Since MASTER_KEY is set, give the new key as NEW_MASTER_KEY. Make one with "openssl rand -base64 32", and store it safely first.',
    );
  }
  const waiting = readKey(nextKeyFile(settings));
  if (given && waiting && !given.equals(waiting)) {
    throw new OperatorError(
      `An earlier rotation has left another key in ${nextKeyFile(settings)}. Finish that one first, without NEW_MASTER_KEY.`,
    );
  }
  return given ?? waiting;
}

/** Null if an earlier run has done all of this. */
async function reseal(
  database: Database,
  settings: Settings,
  chosen: Buffer | undefined,
): Promise<RotationResult | null> {
  const { sealedProof } =
    (await database.manager.findOneBy(Installation, { id: INSTALLATION_ID })) ??
    refuseNotSetUp();
  const proofs = readProofs(sealedProof);
  const key = chosen ?? newMasterKey();
  const [from, to] = [new Sealer(presentKey(settings)), new Sealer(key)];
  const isDone = !proofs.next && fits(to, proofs.present);
  if (!isDone && !fits(from, proofs.present)) refuseWrongKey(settings);
  if (proofs.next && !fits(to, proofs.next)) {
    throw new OperatorError(
      `A rotation to another key has not finished. Give that key as NEW_MASTER_KEY${settings.masterKey ? '' : `, or put it in ${nextKeyFile(settings)}`}.`,
    );
  }
  if (!settings.masterKey) await stage(key, nextKeyFile(settings), database);
  if (isDone) return null;
  return new KeyRotation(database, from, to).run(proofs, sealedColumns, () =>
    record(database),
  );
}

async function record({ manager }: Database): Promise<void> {
  const root = await manager.findOneBy(Tenant, { parentId: IsNull() });
  // A first start that was cut short leaves no root, and so no log.
  if (!root) return;
  const audit = new AuditLog(manager.getRepository(AuditEntry));
  await audit.record(system, 'master-key-rotated', { path: root.path });
}

/**
 * Writes the new key to its file, but never over another key, which a
 * simultaneous run may be sealing with.
 */
async function stage(
  key: Buffer,
  file: string,
  database: Database,
): Promise<void> {
  const staged = await database.exclusively(() =>
    Promise.resolve(readKey(file) ?? writeKey(file, key)),
  );
  if (!staged.equals(key))
    throw new OperatorError('Another process is rotating the master key.');
}

/** SQLite's free space and log still hold values that the old key opens. */
function dropOldPages(file: string): void {
  try {
    withFile(file, (connection) => {
      connection.exec('VACUUM');
      if (connection.pragma('wal_checkpoint(TRUNCATE)', { simple: true }) !== 0)
        throw new Error('another process is reading it');
    });
  } catch (error) {
    warn(
      `${file} may still hold old values in its free space (${reasonOf(error)}). A backup and a restore drop them.`,
    );
  }
}

/** Returns what is left for the operator to do. */
function putInForce(settings: Settings): string {
  if (settings.masterKey)
    return 'Set MASTER_KEY to the new key on every node, and start them. Keep the old key for as long as you keep older backups.';
  const file = keyFile(settings);
  const kept = keepAside(file);
  moveDurably(nextKeyFile(settings), file);
  return `The new key is in ${file}. Back it up, and give it to every node.\nThe old key, which older backups need, is in ${kept}`;
}

function report(result: RotationResult | null, advice: string): void {
  const done = result
    ? `Encrypted ${result.resealed} secrets under the new key.`
    : 'The database was already under the new key.';
  process.stdout.write(`${done}\n${advice}\n`);
  for (const [column, count] of result?.unreadable ?? []) {
    warn(
      `Neither key opens ${count} of the values in ${column}. They were left as they are.`,
    );
  }
}

function warn(text: string): void {
  process.stderr.write(`hallpass: ${text}\n`);
}
