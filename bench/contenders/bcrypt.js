// The upper bound for the login rate: `bcrypt.compare` alone, on the server's core.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { run } from '../support/processes.js';

const SCRIPT = fileURLToPath(
  new URL('../support/bare-bcrypt.js', import.meta.url),
);

export function setUp({ cores }) {
  const compare = async (seconds) =>
    JSON.parse(
      await run([process.execPath, SCRIPT, seconds], { core: cores.server }),
    );
  return {
    version: createRequire(import.meta.url)('bcrypt/package.json').version,
    // Each run is a new process, which warms itself up.
    load: () => ({ run: compare, isWarm: true }),
  };
}
