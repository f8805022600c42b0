import { entities } from './entities.js';
import type { Settings } from '../platform/config/settings.js';
import { unlock } from '../platform/crypto/master-key.js';
import { openDatabase } from '../platform/database/open-database.js';
import { failedTo } from '../platform/errors/operator-error.js';
import type { Platform } from '../platform/platform.module.js';

/** Opens and migrates the database, and finds its master key. */
export async function openPlatform(
  settings: Settings,
  { mayInstall = true } = {},
): Promise<Platform> {
  const database = await openDatabase(settings, entities);
  try {
    return {
      settings,
      database,
      sealer: await unlock(database, settings, mayInstall),
    };
  } catch (error) {
    throw failedTo(
      `use the master key in ${settings.dataDir} (DATA_DIR)`,
      error,
    );
  }
}
