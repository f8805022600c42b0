import { randomBytes } from 'node:crypto';
import type { EntityManager } from 'typeorm';
import type { Settings } from '../config/settings.js';
import type { Database } from '../database/database.js';
import {
  Installation,
  INSTALLATION_ID as ID,
} from '../database/installation.entity.js';
import { Problem } from '../errors/problem.js';
import { OperatorError } from '../errors/operator-error.js';
import { keyFile, nextKeyFile, readKey, writeKey } from './key-file.js';
import {
  checkNotRotating,
  fits,
  proofOf,
  refuseRotating,
} from './key-proof.js';
import { Sealer } from './sealer.js';

/**
 * Finds the master key and proves that it is this database's. A key is generated
 * only for a new database.
 */
export async function unlock(
  database: Database,
  settings: Settings,
  mayInstall: boolean,
): Promise<Sealer> {
  const proof = await database.exclusively(async () => {
    const { manager } = database;
    const installation = await manager.findOneBy(Installation, { id: ID });
    if (installation) return installation.sealedProof;
    return mayInstall ? install(manager, settings) : refuseNotSetUp();
  });
  checkNotRotating(proof);
  const sealer = new Sealer(presentKey(settings));
  if (!fits(sealer, proof)) {
    const next = readKey(nextKeyFile(settings));
    if (next && fits(new Sealer(next), proof)) refuseRotating();
    refuseWrongKey(settings);
  }
  commitOnlyUnder(proof, database);
  return sealer;
}

/**
 * Stops a process that has missed a key rotation from storing values sealed under
 * the old key. The check runs after a transaction's writes. So if it passes just
 * before a rotation begins, those rows are already locked, and the rotation waits
 * for them.
 */
export function commitOnlyUnder(proof: string, database: Database): void {
  database.commitOnlyIf(async (manager) => {
    const changed = await manager.query<unknown[]>(
      'SELECT id FROM installation WHERE sealedProof <> ?',
      [proof],
    );
    if (changed.length === 0) return;
    throw new Problem(
      'unavailable',
      'The master key has changed since this process started. It must be started again, with the new key.',
    );
  });
}

export function presentKey(settings: Settings): Buffer {
  const file = keyFile(settings);
  const key = settings.masterKey ?? readKey(file);
  if (key) return key;
  throw new OperatorError(
    `This database needs its master key. Set MASTER_KEY or restore ${file}.`,
  );
}

/** Where the key comes from, to begin a sentence. */
export function sourceOfKey(settings: Settings): string {
  return settings.masterKey ? 'MASTER_KEY' : `The key in ${keyFile(settings)}`;
}

export function refuseWrongKey(settings: Settings): never {
  throw new OperatorError(
    `${sourceOfKey(settings)} does not fit this database. Use the master key that it was made with, or last rotated to.`,
  );
}

export function refuseNotSetUp(): never {
  throw new OperatorError(
    'This database has not been set up. Run "hallpass serve" first.',
  );
}

export function newMasterKey(): Buffer {
  return randomBytes(32);
}

async function install(
  manager: EntityManager,
  settings: Settings,
): Promise<string> {
  const file = keyFile(settings);
  const key =
    settings.masterKey ?? readKey(file) ?? writeKey(file, newMasterKey());
  const sealedProof = proofOf(new Sealer(key));
  await manager.insert(Installation, {
    id: ID,
    sealedProof,
    createdAt: Date.now(),
  });
  return sealedProof;
}
