import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { defer } from '../../bench/support/cleanup.js';
import { client, ok } from '../../test/support/client.js';
import { launch } from '../../test/support/command.js';
import { ADMIN } from '../../test/support/server.js';
import { startMariadb } from './mariadb.js';
import { stablePort } from './port.js';
import { until } from './until.js';

/** One drill for each database, named `<name>-sqlite` and `<name>-mariadb`. */
export function onBothDatabases(name, drill) {
  return Object.fromEntries(
    ['sqlite', 'mariadb'].map((engine) => [
      `${name}-${engine}`,
      (options) => drill(engine, options),
    ]),
  );
}

export async function makeDirectory() {
  const dir = await mkdtemp(join(tmpdir(), 'hallpass-drill-'));
  defer(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

/** An empty database, and what the nodes on it have in common. */
export async function makeDeployment(engine, { dir, mariadbOptions } = {}) {
  dir ??= await makeDirectory();
  const mariadb =
    engine === 'mariadb' ? await startMariadb(dir, mariadbOptions) : null;
  const port = await stablePort();
  return {
    dir,
    port,
    mariadb,
    sql: mariadb?.sql ?? sqliteIn(dir),
    env: {
      DATA_DIR: dir,
      DATABASE_URL: mariadb?.url ?? '',
      PUBLIC_URL: `http://127.0.0.1:${port}`,
      ADMIN_EMAIL: ADMIN.email,
      ADMIN_PASSWORD: ADMIN.password,
      BCRYPT_COST: '4',
      RATE_LIMIT: '0',
    },
  };
}

/**
 * The file is opened read-only. Otherwise, closing it would checkpoint the log that a crash
 * has left for Hallpass to recover.
 */
function sqliteIn(dir) {
  return async (text, values = []) => {
    const file = new Sqlite(join(dir, 'hallpass.sqlite'), { readonly: true });
    try {
      return file.prepare(text).all(values);
    } finally {
      file.close();
    }
  };
}

/** Starts a process, which can be killed before it is `listening()`. */
export function launchNode(deployment, settings = {}) {
  const env = { PORT: String(deployment.port), ...deployment.env, ...settings };
  const { child, printed, ended } = launch(['serve'], {
    env,
    cwd: deployment.dir,
  });
  const url = `http://127.0.0.1:${env.PORT}`;
  const node = {
    url,
    pid: child.pid,
    printed,
    anyone: client(url),
    as: (token, headers) => client(url, token, headers),
    stop(signal) {
      child.kill(signal);
      return ended;
    },
    async listening() {
      await until('Hallpass to start', () => {
        assert.equal(child.exitCode, null, printed.stderr);
        return printed.stdout.includes('listening at');
      });
      return node;
    },
  };
  defer(async () => {
    if (child.exitCode) console.error(`Hallpass died: ${printed.stderr}`);
    await node.stop('SIGKILL');
  });
  return node;
}

/** A node with its `admin` logged in. */
export async function startNode(deployment, settings) {
  const node = await launchNode(deployment, settings).listening();
  const login = { identifier: 'admin', password: ADMIN.password };
  const { accessToken } = await ok(node.anyone.post('/session', login));
  return { ...node, admin: node.as(accessToken) };
}

export async function isReady(node) {
  return (await node.anyone.get('/ready')).status === 200;
}

/** The distinct errors in a node's log, to explain a wrong response. */
export function failuresOf({ printed }) {
  return new Set(printed.stdout.match(/(?<="stack":").*?(?=\\n|")/g));
}
