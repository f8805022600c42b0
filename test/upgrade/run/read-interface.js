import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'dotenv';
import { ok } from '../../support/client.js';

const MIGRATIONS = 'src/platform/database/migrations';

/** All that a running build offers to clients and operators. Each part is one recorded file. */
export async function readInterface(checkout, server, adminKey) {
  if (!server.commands)
    throw new Error('The build must load Commander from node_modules.');
  const read = (path) => ok(server.as(adminKey).get(path));
  const { tenant } = await read('/session/current');
  const { effectiveSettings } = await read(`/tenant/${tenant}`);
  return {
    openapi: await read('/openapi.json'),
    discovery: await read('/.well-known/openid-configuration'),
    routes: server.routes.filter((route) => !route.startsWith('HEAD ')).sort(),
    commands: server.commands,
    settings: {
      // Another test keeps this file equal to the variables that the server reads.
      server: Object.keys(parse(readFileSync(join(checkout, '.env.example')))),
      tenant: Object.keys(effectiveSettings),
    },
    migrations: digestsOfMigrations(checkout),
  };
}

/** `index.ts` lists the migrations, and so changes with each new one. */
function digestsOfMigrations(checkout) {
  const folder = join(checkout, MIGRATIONS);
  const digestOf = (name) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n'))
      .digest('hex');
  return Object.fromEntries(
    readdirSync(folder)
      .filter((name) => name !== 'index.ts')
      .map((name) => [name, digestOf(name)]),
  );
}
