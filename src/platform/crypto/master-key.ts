import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseKey, type Settings } from '../config/settings.js';
import type { Database } from '../database/database.js';
import { StartupError } from '../errors/startup-error.js';
import {
  Installation,
  INSTALLATION_ID as ID,
} from '../database/installation.entity.js';
import { Sealer } from './sealer.js';

/**
 * Finds the master key and proves that it is the one this database was made
 * with. A key is generated only for a new database.
 */
export function unlock(
  database: Database,
  settings: Settings,
  mayInstall: boolean,
): Promise<Sealer> {
  const file = join(settings.dataDir, 'master.key');
  return database.exclusively(async () => {
    const { manager } = database;
    const key = settings.masterKey ?? readKey(file);
    const installation = await manager.findOneBy(Installation, { id: ID });
    if (installation) {
      const source = settings.masterKey ? 'MASTER_KEY' : `The key in ${file}`;
      return proven(key ?? missing(file), installation, source);
    }
    if (!mayInstall) {
      throw new StartupError(
        'This database has not been set up. Run "hallpass serve" first.',
      );
    }
    const sealer = new Sealer(key ?? generateKey(file));
    await manager.insert(Installation, {
      id: ID,
      sealedProof: sealer.seal(ID, ID),
      createdAt: Date.now(),
    });
    return sealer;
  });
}

function proven(key: Buffer, known: Installation, source: string): Sealer {
  const sealer = new Sealer(key);
  try {
    sealer.open(known.sealedProof, ID);
    return sealer;
  } catch {
    throw new StartupError(
      `${source} does not fit this database. Use the master key that it was made with.`,
    );
  }
}

function missing(file: string): never {
  throw new StartupError(
    `This database needs the master key that it was made with. Set MASTER_KEY or restore ${file}.`,
  );
}

function readKey(file: string): Buffer | undefined {
  if (!existsSync(file)) return undefined;
  const key = parseKey(readFileSync(file, 'utf8').trim());
  if (key) return key;
  throw new StartupError(`${file} must hold a master key: 32 bytes in base64.`);
}

function generateKey(file: string): Buffer {
  const key = randomBytes(32);
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(file, `${key.toString('base64')}\n`, {
    mode: 0o600,
    flag: 'wx',
    flush: true,
  });
  return key;
}
