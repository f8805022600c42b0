import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const script = fileURLToPath(new URL('print-routes.js', import.meta.url));

/** Builds the server on `storage` in another process, and returns its routes. */
export async function printRoutes({ env, dir }, ...options) {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [script, ...options],
    { env, cwd: dir },
  );
  return stdout;
}

/** Every route of one API, of several, or with null of all, as `{ api, method, url, who }`. */
export async function listRoutes(storage, api = 'hal') {
  // The routes depend on no setting, so each of Jest's workers lists them once.
  const cache = globalThis.workerCache ?? {};
  cache.routes ??= await printRoutes(storage);
  return JSON.parse(cache.routes).filter(
    (route) => api === null || [api].flat().includes(route.api),
  );
}
