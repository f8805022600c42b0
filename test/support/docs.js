import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { dirname, delimiter } from 'node:path';
import { promisify } from 'node:util';

/** Where the docs say that the server is. */
const DOCUMENTED_URL = 'http://127.0.0.1:3000';

/** A page, by its path from the top of the repository. */
export function readPage(path) {
  return readFile(new URL(`../../${path}`, import.meta.url), 'utf8');
}

/** The text of each block that is fenced as `language`. */
export function blocksIn(page, language) {
  return [...page.matchAll(/^```(\w*)\n([^]*?)^```$/gm)]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);
}

/**
 * Runs blocks in one shell, as a reader would, but against the server at `url`.
 * `replace` fills in what the page leaves to its reader. Returns what each block
 * printed, and fails at the first command that does.
 */
export async function runBlocks(blocks, { url, cwd, replace = {} }) {
  let script = blocks.join("printf '\\0'\n");
  for (const [from, to] of Object.entries({
    [DOCUMENTED_URL]: url,
    ...replace,
  })) {
    if (!script.includes(from)) throw new Error(`No block says ${from}.`);
    script = script.replaceAll(from, () => to);
  }
  const PATH = dirname(process.execPath) + delimiter + process.env.PATH;
  const { stdout } = await promisify(execFile)(
    'bash',
    ['-euo', 'pipefail', '-c', script],
    { cwd, env: { PATH } },
  );
  return stdout.split('\0');
}
