// Installs Hallpass outside the checkout, as a user would, and sees it serve.
// Usage: node scripts/check-install.js tarball|git
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const assets = join(checkout, 'src/pages/assets');

/** Each installs into `folder`, and returns the path of the command. */
const installers = {
  tarball(folder) {
    npm(checkout, 'pack', '--silent', '--pack-destination', folder);
    const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
    npm(folder, 'install', '--global', '--prefix', folder, `./${tarball}`);
    return join(folder, 'bin/hallpass');
  },
  git(folder) {
    const url = `git+${pathToFileURL(checkout)}`;
    npm(folder, 'install', '--prefix', folder, url);
    return join(folder, 'node_modules/.bin/hallpass');
  },
};

function npm(cwd, ...args) {
  execFileSync('npm', args, { cwd, stdio: 'inherit' });
}

/**
 * Offers the checkout's compiled SQLite driver as a prebuilt binary, which its install
 * script prefers to compiling. For another version of the driver, it compiles as usual.
 */
function offerCompiledSqlite(folder) {
  const driver = join(checkout, 'node_modules/better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(driver, 'package.json')));
  const { versions, platform, arch } = process;
  const name = `better-sqlite3-v${version}-node-v${versions.modules}-${platform}-${arch}.tar.gz`;
  const binary = 'build/Release/better_sqlite3.node';
  execFileSync('tar', ['-czf', join(folder, name), '-C', driver, binary]);
  process.env.npm_config_better_sqlite3_local_prebuilds = folder;
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function checkHealth(url, server) {
  for (let tries = 0; tries < 150 && server.exitCode === null; tries++) {
    const response = await fetch(`${url}/health`).catch(() => null);
    if (response) return assert.equal(response.status, 200);
    await sleep(200);
  }
  assert.fail('The installed server did not start.');
}

async function checkAssets(url) {
  for (const name of readdirSync(assets)) {
    const response = await fetch(`${url}/assets/${name}`);
    assert.equal(response.status, 200, `${name} is not served.`);
    const body = Buffer.from(await response.arrayBuffer());
    assert.ok(
      body.equals(readFileSync(join(assets, name))),
      `${name} differs.`,
    );
  }
}

async function checkConsole(url) {
  const page = await (await fetch(`${url}/console`)).text();
  const files = page.match(/\/console\/assets\/[^"]+/g) ?? [];
  assert.ok(
    files.some((file) => file.endsWith('.js')),
    "The console's page names no script.",
  );
  for (const file of files) {
    const response = await fetch(url + file);
    assert.equal(response.status, 200, `${file} is not served.`);
    assert.ok(await response.text(), `${file} is empty.`);
  }
}

async function checkServes(command, folder) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const server = spawn(command, ['serve'], {
    cwd: folder,
    env: { PATH: process.env.PATH, PORT: String(port) },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  await once(server, 'spawn');
  try {
    await checkHealth(url, server);
    await checkAssets(url);
    await checkConsole(url);
    server.kill('SIGTERM');
    const signal = AbortSignal.timeout(15_000);
    const [code] = await once(server, 'exit', { signal });
    assert.ok(!code, `The server stopped with exit code ${code}.`);
  } finally {
    server.kill('SIGKILL');
  }
}

const source = process.argv[2];
if (!Object.hasOwn(installers, source)) {
  console.error('Usage: node scripts/check-install.js tarball|git');
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), 'hallpass-install-'));
try {
  offerCompiledSqlite(folder);
  await checkServes(installers[source](folder), folder);
  console.log(`Installed from ${source}, Hallpass starts, serves and stops.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
