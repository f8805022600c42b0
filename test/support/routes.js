import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { makeStorage } from './storage.js';

const script = fileURLToPath(new URL('print-routes.js', import.meta.url));

/** Each build empties `dist/`, so this is never out of date. */
const LIST = new URL('../../dist/.routes.json', import.meta.url);

/** Builds the server on `storage` in another process, and returns its routes as JSON. */
export async function printRoutes({ env, dir }, ...options) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [script, ...options],
    { env, cwd: dir },
  );
  return stdout;
}

/** Jest's global set-up. The routes depend on no setting, so they are listed once for each build. */
export default async function saveRoutes() {
  if (existsSync(LIST)) return;
  const storage = await makeStorage('sqlite');
  await writeFile(LIST, await printRoutes(storage).finally(storage.drop));
}

/** Every route of one API, of several, or with null of all, as `{ api, method, url, who }`. */
export async function listRoutes(api = 'hal') {
  return JSON.parse(await readFile(LIST, 'utf8')).filter(
    (route) => api === null || [api].flat().includes(route.api),
  );
}
