import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource } from 'typeorm';
import type { Settings } from '../config/settings.js';
import { OperatorError } from '../errors/operator-error.js';
import { connectionOptions } from './connection-options.js';
import { existingSqliteFile, openAlone, refuseInUse } from './sqlite-file.js';

/** MySQL takes a moment to notice that a client has gone. */
const ATTEMPTS = 5;

/** Refuses a database that something is connected to. Call it before this process connects. */
export async function checkUnused(settings: Settings): Promise<void> {
  if (!settings.databaseUrl) {
    const file = existingSqliteFile(settings);
    (openAlone(file) ?? refuseInUse(file)).close();
    return;
  }
  const hosts = await otherClients(settings);
  if (hosts.length === 0) return;
  throw new OperatorError(
    `Another process is using the database, from ${hosts.join(', ')}. Stop every server first. If that is no server, add --force.`,
  );
}

/** Without the PROCESS privilege, only connections of the same MySQL user can be seen. */
async function otherClients(settings: Settings): Promise<string[]> {
  const source = new DataSource(connectionOptions(settings, []));
  await source.setOptions({ poolSize: 1 }).initialize();
  try {
    for (let attempt = 1; ; attempt++) {
      const rows = await source.query<{ host: string }[]>(
        `SELECT host AS host FROM information_schema.processlist
         WHERE db = DATABASE() AND id <> CONNECTION_ID()`,
      );
      if (rows.length === 0 || attempt === ATTEMPTS)
        return [...new Set(rows.map(({ host }) => host.replace(/:\d+$/, '')))];
      await sleep(200);
    }
  } finally {
    await source.destroy();
  }
}
