// Runs before anything is installed, so it may import only Node's own modules.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const stamp = join(root, 'dist/.sources');
const buildSettings = [
  'nest-cli.json',
  'package-lock.json',
  'tsconfig.build.json',
  'tsconfig.json',
  'vite.config.js',
  'vite.server.config.js',
];

/** An installed package has no sources: it comes built. */
export function hasSources() {
  return existsSync(join(root, 'src'));
}

/** Whether the locked packages are there, with or without the `dev` ones. */
export function isInstalled({ dev }) {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json'))
    .filter(([path, locked]) => path !== '' && !locked.optional)
    .filter(([, locked]) => dev || !(locked.dev || locked.devOptional))
    .every(
      ([path, locked]) =>
        installed[path]?.version === locked.version &&
        existsSync(join(root, path)),
    );
}

export function install() {
  console.error('Installing packages. Compiling SQLite can take two minutes.');
  // Unlike `npm ci`, this keeps what is already there and compiled.
  npm('install --include=dev --no-save --no-audit --no-fund --loglevel=error');
}

/** The driver is compiled for one major version of Node. */
export function repairSqlite() {
  try {
    const Sqlite = createRequire(import.meta.url)('better-sqlite3');
    new Sqlite(':memory:').close();
  } catch {
    console.error('Rebuilding the SQLite driver for this version of Node.');
    npm('rebuild better-sqlite3');
  }
}

export function isBuilt() {
  return (
    existsSync(join(root, 'dist/main.js')) &&
    existsSync(stamp) &&
    readFileSync(stamp, 'utf8') === fingerprint()
  );
}

export function build() {
  console.error('Building Hallpass.');
  // Taken first, so that an edit made during the build still counts as new.
  const sources = fingerprint();
  run('node node_modules/@nestjs/cli/bin/nest.js build');
  run('node node_modules/vite/bin/vite.js build -c vite.server.config.js');
  run('node node_modules/vite/bin/vite.js build');
  chmodSync(join(root, 'dist/main.js'), 0o755);
  writeFileSync(stamp, sources);
}

// Contents, since a copy or an unpacked archive does not keep file times.
function fingerprint() {
  const sources = readdirSync(join(root, 'src'), { recursive: true })
    .map((name) => join('src', name))
    .filter((path) =>
      statSync(join(root, path), { throwIfNoEntry: false })?.isFile(),
    );
  const hash = createHash('sha256');
  for (const path of [...buildSettings, ...sources.sort()]) {
    hash.update(`${path}\0`).update(readFileSync(join(root, path)));
  }
  return hash.digest('hex');
}

function packagesIn(lockFile) {
  const path = join(root, lockFile);
  if (!existsSync(path)) return {};
  return JSON.parse(readFileSync(path, 'utf8')).packages;
}

// An outer npm hands its options down, and they were not meant for this one.
function npm(command) {
  run(`npm ${command} --global=false --dry-run=false`);
}

// Standard output is left to the command that the user asked for.
function run(command) {
  const options = { cwd: root, shell: true, stdio: ['ignore', 2, 2] };
  const { status } = spawnSync(command, options);
  if (status === 0) return;
  console.error(`Failed: ${command}`);
  process.exit(status ?? 1);
}
