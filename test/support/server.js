import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { client, ok } from './client.js';
import { launchQuickly } from './command.js';
import { makeStorage } from './storage.js';

export const ADMIN = {
  email: 'root@hallpass.test',
  password: 'a quiet root passphrase',
};

const defaults = {
  PORT: '0',
  BCRYPT_COST: '4',
  RATE_LIMIT: '0',
  ADMIN_EMAIL: ADMIN.email,
  ADMIN_PASSWORD: ADMIN.password,
};

/** One process on `storage`. Several may share it. */
export async function startNode(storage, settings = {}, { isLasting } = {}) {
  const env = { ...defaults, ...storage.env, ...settings };
  const { child, printed, ended } = launchQuickly(['serve'], {
    env,
    cwd: storage.dir,
    isLasting,
  });
  const announced = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const [, url] = /listening at (\S+)\n/.exec(printed.stdout) ?? [];
      if (url) resolve(url);
    });
    ended.then(({ stderr }) =>
      reject(new Error(`It did not start: ${stderr}`)),
    );
  });
  const url = env.PUBLIC_URL
    ? `http://127.0.0.1:${env.PORT}${new URL(announced).pathname.replace(/\/$/, '')}`
    : announced;
  return {
    url,
    pid: child.pid,
    printed,
    anyone: client(url),
    as: (token, headers) => client(url, token, headers),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return ended;
    },
  };
}

/**
 * A server on a database of its own for the tests of one file or block, with
 * `admin` logged in. `settings` may be a function, for what is known only later.
 */
export function useServer(settings = {}) {
  const server = {};
  beforeAll(async () => {
    server.storage = await makeStorage();
    const env = typeof settings === 'function' ? await settings() : settings;
    Object.assign(
      server,
      await startNode(server.storage, env, { isLasting: true }),
    );
    const login = { identifier: 'admin', password: ADMIN.password };
    const { accessToken, user } = await ok(
      server.anyone.post('/session', login),
    );
    server.admin = { ...server.as(accessToken), id: user };
  });
  afterAll(async () => {
    const stopped = await server.stop?.();
    await server.storage.drop();
    // A 500 fails the file, whichever request caused it.
    expect(stopped.stdout).not.toContain('"level":50');
  });
  return server;
}

// The system takes the ports of outgoing connections and of PORT=0 from 32768 up, so
// none of those can take one of these. Each of Jest's workers has a range of its own.
const PORTS_PER_WORKER = 1000;
const FIRST_PORT =
  12_000 + (Number(process.env.JEST_WORKER_ID ?? 0) % 12) * PORTS_PER_WORKER;
let portsTried = randomInt(PORTS_PER_WORKER);

/** For a `PUBLIC_URL`, which must name its port before the server starts. */
export async function freePort() {
  for (;;) {
    const port = FIRST_PORT + (portsTried++ % PORTS_PER_WORKER);
    const probe = createServer().listen(port, '127.0.0.1');
    try {
      await once(probe, 'listening');
      await once(probe.close(), 'close');
      return String(port);
    } catch (error) {
      if (error.code !== 'EADDRINUSE') throw error;
    }
  }
}
