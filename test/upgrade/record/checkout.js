import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Null if there is no such commit. */
export function commitOf(ref, cwd = root) {
  const { status, stdout } = spawnSync(
    'git',
    ['rev-parse', '--verify', '--end-of-options', `${ref}^{commit}`],
    { cwd, encoding: 'utf8' },
  );
  return status === 0 ? stdout.trim() : null;
}

/** Calls `work` with the folder `built`, or else with a temporary build of the commit. */
export async function withCheckout(commit, built, work) {
  if (built) return work(resolve(built));
  const folder = mkdtempSync(join(tmpdir(), 'hallpass-release-'));
  try {
    build(commit, folder);
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function build(commit, cwd) {
  const options = { cwd, stdio: 'inherit' };
  const git = (...words) => execFileSync('git', words, options);
  git('clone', '--quiet', '--shared', '--no-checkout', root, '.');
  git('checkout', '--quiet', '--detach', commit);
  if (packagesIn(cwd) === packagesIn(root)) {
    symlinkSync(
      join(root, 'node_modules'),
      join(cwd, 'node_modules'),
      'junction',
    );
    execSync('npm run build', options);
  } else {
    // The `prepare` script builds.
    execSync('npm ci --include=dev', options);
  }
}

/** The entry without a name is Hallpass itself, whose version does not matter here. */
function packagesIn(checkout) {
  const lock = readFileSync(join(checkout, 'package-lock.json'), 'utf8');
  return JSON.stringify({ ...JSON.parse(lock).packages, '': null });
}
