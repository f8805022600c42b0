import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ok } from '../support/client.js';
import { hallpass, launch } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { freePort, startNode, useServer } from '../support/server.js';

const server = useServer();

function options(settings, input) {
  const { env, dir } = server.storage;
  return {
    env: { PORT: '0', BCRYPT_COST: '4', ...env, ...settings },
    cwd: dir,
    input,
  };
}

const run = (args, settings, input) => hallpass(args, options(settings, input));

function expectOneLine(result, pattern) {
  expect(result).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^hallpass: .+\n$/),
  });
  expect(result.stderr).toMatch(pattern);
}

describe('hallpass', () => {
  it('prints its version', async () => {
    const { version } = JSON.parse(
      await readFile(new URL('../../package.json', import.meta.url)),
    );
    expect(await run(['--version'])).toMatchObject({
      code: 0,
      stdout: `${version}\n`,
    });
  });

  it('prints its commands, whatever the settings', async () => {
    expect(await run(['--help'], { PORT: 'many' })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/serve[^]*admin/),
    });
  });

  it('fails on an unknown command, and points to the help', async () => {
    expect(await run(['sail'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--help'),
    });
  });
});

describe('hallpass serve fails in one line', () => {
  /** A server that starts after all is stopped, so that the test fails cleanly. */
  function serve(settings) {
    const { child, ended } = launch(['serve'], options(settings));
    child.stdout.once('data', () => child.kill());
    return ended;
  }

  it.each([
    ['PORT', '70000'],
    ['BCRYPT_COST', '3'],
    ['PUBLIC_URL', 'no-scheme'],
    ['MASTER_KEY', 'too-short'],
    ['ADMIN_EMAIL', 'without-password@hallpass.test'],
  ])('on %s=%s', async (name, value) => {
    expectOneLine(await serve({ [name]: value }), name);
  });

  it('naming every wrong setting at once', async () => {
    const cwd = join(server.storage.dir, 'mistaken');
    await mkdir(cwd);
    await writeFile(
      join(cwd, '.env'),
      'PORT 80\nlog-level=warn\nWORKERS=many\nMAIL_FROM=a#b@c.test\nADMIN_EMAIL=a@b.test',
    );
    const env = { BCRYPT_COST: '3', DATABASE_URL: 'mysql://127.0.0.1/a?tls' };
    expectOneLine(
      await hallpass(['serve'], { env, cwd }),
      /line 1: .*line 4: .*LOG_LEVEL.*DATABASE_URL.*ADMIN_PASSWORD.*BCRYPT_COST.*WORKERS/,
    );
  });

  it.each([
    ['sslmode=require', 'only the options ssl, ssl-mode'],
    ['ssl=yes', 'ssl=true or ssl=false'],
    ['ssl=true&ssl=false', 'each option once'],
    ['ssl=true&ssl-mode=REQUIRED', 'not both'],
    ['ssl-mode=PREFERRED', 'REQUIRED, VERIFY_CA'],
    ['ssl-mode=VERIFY_CA', 'needs ssl-ca'],
    ['ssl=false&ssl-ca=master.key', 'turns TLS off'],
    ['ssl-mode=REQUIRED&ssl-ca=master.key', 'to use ssl-ca'],
    ['ssl-ca=missing.pem', 'PEM file as ssl-ca'],
    ['ssl-ca=master.key', 'PEM file as ssl-ca'],
    ['ssl-key=master.key', 'ssl-cert and ssl-key'],
  ])('on the database options %s', async (query, advice) => {
    const DATABASE_URL = `mysql://127.0.0.1:${await freePort()}/a?${query}`;
    expectOneLine(await run(['serve'], { DATABASE_URL }), advice);
  });

  it('on a taken port', async () => {
    const { port } = new URL(server.url);
    expectOneLine(await serve({ PORT: port }), new RegExp(`${port} .*taken`));
  });

  it('on an unreachable database, without its password', async () => {
    const host = `127.0.0.1:${await freePort()}`;
    const result = await serve({
      DATABASE_URL: `mysql://pilot:seaweed@${host}/harbour`,
    });
    expectOneLine(result, `${host}/harbour (DATABASE_URL)`);
    expect(result.stderr).not.toContain('seaweed');
  });

  it('on a data directory that cannot be made', async () => {
    const DATA_DIR = join(server.storage.dir, 'master.key', 'below');
    expectOneLine(await serve({ DATA_DIR, DATABASE_URL: '' }), 'DATA_DIR');
  });

  it("on a master key that is not the database's", async () => {
    const MASTER_KEY = randomBytes(32).toString('base64');
    const result = await serve({ MASTER_KEY });
    expectOneLine(result, 'MASTER_KEY does not fit');
    expect(result.stderr).not.toContain(MASTER_KEY);
  });
});

describe('hallpass serve, on SIGTERM,', () => {
  let node;
  let socket;

  beforeEach(async () => {
    node = await startNode(server.storage);
    socket = connect(new URL(node.url).port, '127.0.0.1').setEncoding('utf8');
    await once(socket, 'connect');
  });

  afterEach(async () => {
    socket.destroy();
    await node.stop('SIGKILL');
  });

  const soon = (ended) =>
    Promise.race([
      ended,
      sleep(10_000, { code: 'still running' }, { ref: false }),
    ]);

  it('stops, though a browser holds a connection that it has not used', async () => {
    await ok(node.anyone.get('/health'));
    expect(await soon(node.stop())).toMatchObject({ code: 0, stderr: '' });
  });

  it('answers the request under way, then stops', async () => {
    const body = JSON.stringify({ name: 'Last boat' });
    const head = [
      'POST /tenant HTTP/1.1',
      'Host: 127.0.0.1',
      `Authorization: ${server.admin.token}`,
      'Content-Type: application/json',
      `Content-Length: ${body.length}`,
      'Expect: 100-continue',
    ];
    socket.write(`${head.join('\r\n')}\r\n\r\n`);
    await once(socket, 'data');
    const ended = node.stop();
    await eventually(() =>
      node.anyone.get('/health').then(
        () => false,
        () => true,
      ),
    );
    socket.write(body);
    expect((await once(socket, 'data'))[0]).toMatch(/^HTTP\/1.1 201/);
    expect(await soon(ended)).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('hallpass admin reset', () => {
  const logIn = (identifier, password) =>
    server.anyone.post('/session', { identifier, password });
  const reset = (identifier, password) =>
    run(
      ['admin', 'reset', identifier, '--password-stdin'],
      {},
      `${password}\n`,
    );

  it("gives the root's admin a new password while the server runs", async () => {
    const { code, stdout } = await run(['admin', 'reset']);
    expect(code).toBe(0);
    const [, password] = /^Password: (\S+)$/m.exec(stdout);
    const before = server.admin;
    const { accessToken } = await ok(logIn('admin', password));
    server.admin = { ...server.as(accessToken), id: before.id };
    expect((await before.get('/me')).status).toBe(401);
    expect((await server.admin.get('/tenant')).status).toBe(200);
  });

  it("makes a locked, inactive member of staff their tenant's admin", async () => {
    const tenant = await makeTenant(server);
    const user = await makeUser(server, {
      tenant: tenant.id,
      privileges: { '*': ['sail'] },
    });
    for (let tries = 0; tries < 10; tries++)
      await logIn(user.email, 'forgotten');
    expect((await logIn(user.email, user.login.password)).status).toBe(429);
    await ok(server.admin.put(user.href, { active: false }));

    const password = 'a fresh coat of tar';
    expect(await reset(user.email.toUpperCase(), password)).toMatchObject({
      code: 0,
      stdout: `Log in as ${user.email}\n`,
    });
    const { accessToken } = await ok(logIn(user.email, password));
    expect(
      await ok(server.as(accessToken).get('/session/current')),
    ).toMatchObject({
      tenant: tenant.id,
      privileges: { '*': ['sail', 'admin'] },
    });
  });

  it('changes nothing if the password is refused', async () => {
    const user = await makeUser(server);
    expectOneLine(await reset(user.email, 'short'), 'password must be');
    expect((await user.get('/tenant')).status).toBe(403);
  });

  it("does not promote an app's user", async () => {
    const { email } = await makeUser(server, {
      app: (await makeApp(server)).id,
    });
    expectOneLine(
      await reset(email, 'a fresh coat of tar'),
      'No member of staff',
    );
  });

  it('makes no database where there is none', async () => {
    const DATA_DIR = join(server.storage.dir, 'mistyped');
    expectOneLine(
      await run(['admin', 'reset'], { DATA_DIR, DATABASE_URL: '' }),
      'There is no database',
    );
    expect(await readdir(server.storage.dir)).not.toContain('mistyped');
  });
});
