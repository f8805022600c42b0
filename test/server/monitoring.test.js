import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { ADMIN, startNode, useServer } from '../support/server.js';
import { engine } from '../support/storage.js';

const METRICS_TOKEN = 'a-long-token-for-prometheus';
const server = useServer({ METRICS_TOKEN, LOG_LEVEL: 'debug' });

async function withNode(settings, use) {
  const node = await startNode(server.storage, settings);
  try {
    await use(node);
  } finally {
    await node.stop();
  }
}

/** A connection each, so that workers take turns. */
const call = (node, path, headers) =>
  fetch(node.url + path, { headers: { connection: 'close', ...headers } });

async function scrape(node) {
  const response = await call(node, '/metrics', {
    authorization: `Bearer ${METRICS_TOKEN}`,
  });
  expect(response.status).toBe(200);
  expect(response.headers.get('content-type')).toMatch(
    /^text\/plain; version=0.0.4/,
  );
  return response.text();
}

const counts = (text, route) =>
  text
    .split('\n')
    .filter((line) =>
      line.startsWith('hallpass_request_duration_seconds_count'),
    )
    .filter((line) => line.includes(`route="${route}"`));

const lineOf = (node, id) =>
  eventually(() =>
    node.printed.stdout
      .split('\n')
      .slice(0, -1)
      .find((line) => line.includes(id)),
  );

it.each(['/health', '/ready'])('answers %s to anyone', async (path) => {
  expect(await ok(server.anyone.get(path))).toMatchObject({ status: 'ok' });
});

// A limit on file size stands in for a full disk. The drill fills a real one, also under MariaDB.
if (engine === 'sqlite' && !spawnSync('prlimit', ['--version']).error) {
  it('is not ready while writes fail, and is again once there is room', () =>
    // NODE_OPTIONS gets the node a process of its own.
    withNode({ NODE_OPTIONS: '' }, async (node) => {
      const limit = (size) =>
        spawnSync('prlimit', [`--pid=${node.pid}`, `--fsize=${size}:`]);
      const statusOf = async (path) => (await node.anyone.get(path)).status;
      const login = { identifier: 'admin', password: ADMIN.password };
      const logIn = () => node.anyone.post('/session', login);

      // There is still room for a small write when the first login fails.
      const log = join(server.storage.dir, 'hallpass.sqlite-wal');
      limit(statSync(log).size + 30_000);
      await eventually(async () => (await logIn()).status === 503);
      expect(await statusOf('/ready')).toBe(503);
      expect(await statusOf('/health')).toBe(200);
      limit('unlimited');
      await eventually(async () => (await statusOf('/ready')) === 200);
      await ok(logIn());

      // It notices without any other request, too.
      limit(1);
      await eventually(async () => (await statusOf('/ready')) === 503);
    }));
}

it('is not ready while the database refuses writes for any other reason', async () => {
  const rename = (from, to) =>
    server.storage.sql(`ALTER TABLE ${from} RENAME TO ${to}`);
  await withNode({}, async (node) => {
    const answers = (status) =>
      eventually(
        async () => (await node.anyone.get('/ready')).status === status,
      );
    await rename('write_probe', 'elsewhere');
    await answers(503).finally(() => rename('elsewhere', 'write_probe'));
    await answers(200);
  });
  expect(await server.storage.sql('SELECT id FROM write_probe')).toEqual([]);
});

describe('metrics', () => {
  it('are refused to all but their token, which opens nothing else', async () => {
    for (const token of [undefined, server.admin.token, `${METRICS_TOKEN}x`])
      expect((await server.as(token).get('/metrics')).status).toBe(401);
    expect((await server.as(METRICS_TOKEN).get('/user')).status).toBe(401);
  });

  it('are refused to everyone while no token is set', () =>
    withNode({}, async (node) => {
      for (const authorization of [
        '',
        'Bearer ',
        'Bearer undefined',
        METRICS_TOKEN,
      ])
        expect((await call(node, '/metrics', { authorization })).status).toBe(
          401,
        );
    }));

  it('cannot be guarded by a short token', async () => {
    await expect(
      startNode(server.storage, { METRICS_TOKEN: 'short' }),
    ).rejects.toThrow('METRICS_TOKEN must be');
  });

  it('count answers by route, with nothing that a client wrote', async () => {
    await ok(server.admin.get(`/user/${server.admin.id}`));
    await ok(server.admin.get(`/user/${server.admin.id}`));
    await server.anyone.get('/nowhere/periwinkle?q=periwinkle');
    const text = await scrape(server);
    expect(counts(text, '/user/:id')).toEqual([
      'hallpass_request_duration_seconds_count{method="GET",route="/user/:id",status="200"} 2',
    ]);
    expect(counts(text, 'none')).toHaveLength(1);
    expect(text).toMatch(/^process_resident_memory_bytes \d+$/m);
    expect(text).not.toMatch(new RegExp(`periwinkle|${server.admin.id}`));
  });

  it('show the passwords that wait', () =>
    withNode({ METRICS_TOKEN, BCRYPT_COST: '12' }, async (node) => {
      const waiting = async () =>
        Number(
          /^hallpass_passwords_waiting (\d+)$/m.exec(await scrape(node))[1],
        );
      const logins = Array.from({ length: 8 }, (_, index) =>
        node.anyone.post('/session', {
          identifier: `nobody-${index}`,
          password: ADMIN.password,
        }),
      );
      await eventually(waiting);
      await Promise.all(logins);
      expect(await waiting()).toBe(0);
    }));

  it(
    'hold every worker, whichever is asked',
    () =>
      withNode({ METRICS_TOKEN, WORKERS: '2' }, async (node) => {
        let sent = 0;
        const lines = await eventually(async () => {
          // Two, or each would always meet the same worker.
          for (const end = sent + 2; sent < end; sent++)
            await (await call(node, '/health')).text();
          const found = counts(await scrape(node), '/health');
          return found.length === 2 && found;
        });
        expect(
          lines.map((line) => /worker="(\d)"/.exec(line)[1]).sort(),
        ).toEqual(['1', '2']);
        const sum = lines.reduce(
          (all, line) => all + Number(line.split(' ')[1]),
          0,
        );
        expect(sum).toBe(sent);
      }),
    90_000,
  );
});

describe('the log', () => {
  it.each([
    ['/user/0123456789abcdef01234567?token=periwinkle', '/user/:id', 401],
    [
      '/.well-known/openid-configuration',
      '/.well-known/openid-configuration',
      200,
    ],
    ['/periwinkle', 'none', 404],
  ])('finds the answer to %s by its id', async (path, route, status) => {
    const requestId = (await call(server, path)).headers.get('x-request-id');
    const line = await lineOf(server, requestId);
    expect(JSON.parse(line)).toMatchObject({
      level: 20,
      requestId,
      method: 'GET',
      route,
      status,
    });
    expect(line).not.toContain('periwinkle');
  });

  it("keeps a proxy's id, unless it is odd", async () => {
    const idAfter = async (sent, path = '/health') =>
      (await call(server, path, { 'x-request-id': sent })).headers.get(
        'x-request-id',
      );
    expect(await idAfter('edge-1.42')).toBe('edge-1.42');
    expect(await idAfter('edge-1.43', '/%zz')).toBe('edge-1.43');
    for (const odd of ['<b>', 'a b', 'a'.repeat(129)])
      expect(await idAfter(odd)).toMatch(/^[0-9a-f]{24}$/);
  });

  it('has no line for a good request, by default', async () => {
    const node = await startNode(server.storage);
    await ok(node.anyone.get('/ready'));
    expect((await node.stop()).stdout).toBe(
      `Hallpass is listening at ${node.url}\n`,
    );
  });

  it.each([
    ['if asked', { LOG_FORMAT: 'text' }],
    [
      'on a terminal',
      {
        NODE_OPTIONS:
          '--import=data:text/javascript,Object.assign(process.stdout,{isTTY:true,hasColors:()=>false})',
      },
    ],
  ])('is text %s', (_, env) =>
    withNode({ ...env, LOG_LEVEL: 'debug' }, async (node) => {
      await call(node, '/ready', { 'x-request-id': 'mine' });
      expect(await lineOf(node, 'mine')).toMatch(
        /^\[\d\d:\d\d:\d\d] DEBUG \(\d+\): Answered .*"route":"\/ready"/,
      );
    }),
  );

  it('names the request that failed', () =>
    withNode({}, async (node) => {
      await server.storage.sql('ALTER TABLE audit_entry RENAME TO hidden');
      const failed = await node
        .as(server.admin.token)
        .post('/tenant', { name: 'periwinkle' });
      await server.storage.sql('ALTER TABLE hidden RENAME TO audit_entry');
      expect(failed.status).toBe(500);
      const line = await lineOf(node, failed.headers['x-request-id']);
      expect(JSON.parse(line)).toMatchObject({
        level: 50,
        route: '/tenant',
        stack: expect.stringContaining('audit_entry'),
      });
      expect(line).not.toContain('periwinkle');
    }));
});

it('finishes, on SIGTERM, a request whose client has left', async () => {
  const node = await startNode(server.storage, {
    METRICS_TOKEN,
    BCRYPT_COST: '12',
  });
  const leave = new AbortController();
  const logins = Array.from({ length: 6 }, (_, index) =>
    fetch(`${node.url}/session`, {
      method: 'POST',
      body: new URLSearchParams({
        identifier: `gone-${index}`,
        password: ADMIN.password,
      }),
      signal: leave.signal,
    }),
  );
  await eventually(async () =>
    /^hallpass_passwords_waiting [1-9]/m.test(await scrape(node)),
  );
  leave.abort();
  await Promise.allSettled(logins);
  const { code, stdout, stderr } = await node.stop();
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).not.toContain('"level":50');
});
