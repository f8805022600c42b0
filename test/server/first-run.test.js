import { randomBytes } from 'node:crypto';
import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ok } from '../support/client.js';
import { hallpass } from '../support/command.js';
import { ADMIN, startNode } from '../support/server.js';
import { engine, makeStorage } from '../support/storage.js';

const NO_ADMIN = { ADMIN_EMAIL: '', ADMIN_PASSWORD: '' };

let storage;
let node;

beforeEach(async () => {
  storage = await makeStorage();
});

afterEach(async () => {
  await node?.stop();
  await storage.drop();
});

async function start(settings) {
  await node?.stop();
  node = await startNode(storage, settings);
}

const logIn = (identifier, password) =>
  node.anyone.post('/session', { identifier, password });

describe('the set-up link', () => {
  const stale = { status: 400, body: { code: 'invalid-code' } };
  const setUp = (token, fields) =>
    node.anyone.post('/setup', { token, ...ADMIN, ...fields });

  async function startForToken() {
    await start(NO_ADMIN);
    const [link] = /\S+\/setup\?\S+/.exec(node.printed.stdout);
    expect(new URL(link).origin).toBe(node.url);
    return new URL(link).searchParams.get('token');
  }

  it('opens a page that makes the admin and logs the browser in', async () => {
    const token = await startForToken();
    const browser = node.as(undefined, {
      accept: 'text/html',
      origin: node.url,
    });
    expect(await browser.get(`/setup?token=${token}`)).toMatchObject({
      status: 200,
      text: expect.stringMatching(new RegExp(`<form[^]*${token}`)),
    });
    const { status, headers } = await browser.post(
      '/setup',
      new URLSearchParams({ token, ...ADMIN }),
    );
    expect(status).toBe(303);
    const [cookie] = headers['set-cookie'].split(';');
    expect((await node.anyone.get('/tenant', { cookie })).status).toBe(200);
    expect((await logIn('admin', ADMIN.password)).status).toBe(201);
  });

  it('outlasts a refused password, then works exactly once', async () => {
    const token = await startForToken();
    expect(
      JSON.stringify(await storage.sql('SELECT * FROM one_time_token')),
    ).not.toContain(token);
    expect(await setUp('k'.repeat(80))).toMatchObject(stale);
    expect(await setUp(token, { password: 'password' })).toMatchObject({
      status: 400,
      body: { errors: [{ field: 'password' }] },
    });
    const answers = await Promise.all(
      ['a', 'b', 'c'].map((name) =>
        setUp(token, { email: `${name}@hallpass.test` }),
      ),
    );
    expect(answers.map(({ status }) => status).toSorted()).toEqual([
      201, 400, 400,
    ]);
    expect(await node.anyone.get(`/setup?token=${token}`)).toMatchObject(stale);
    await start(NO_ADMIN);
    expect(node.printed.stdout).not.toContain('/setup');
  });

  it('expires after an hour, and a restart prints a new one', async () => {
    const token = await startForToken();
    const letPass = (minutes) =>
      storage.sql('UPDATE one_time_token SET expiresAt = expiresAt - ?', [
        minutes * 60_000,
      ]);
    await letPass(59);
    await ok(node.anyone.get(`/setup?token=${token}`));
    await letPass(1);
    expect(await setUp(token)).toMatchObject(stale);
    expect((await setUp(await startForToken())).status).toBe(201);
  });

  it('is void once the settings have made an admin', async () => {
    const token = await startForToken();
    await start();
    expect(await setUp(token, { email: 'late@hallpass.test' })).toMatchObject(
      stale,
    );
  });
});

describe('ADMIN_EMAIL and ADMIN_PASSWORD', () => {
  it('make the first admin, and later change nothing', async () => {
    await start();
    expect(node.printed.stdout).not.toContain('/setup');
    expect(node.printed.stdout).not.toContain(ADMIN.password);
    await start({ ADMIN_PASSWORD: 'a later passphrase' });
    expect((await logIn('admin', 'a later passphrase')).status).toBe(401);
    expect((await logIn(ADMIN.email, ADMIN.password)).status).toBe(201);
  });

  it.each([
    ['ADMIN_EMAIL', 'no-address'],
    ['ADMIN_PASSWORD', 'password123'],
  ])('stop start-up in one line on %s=%s', async (name, value) => {
    await expect(start({ [name]: value })).rejects.toThrow(
      new RegExp(`: hallpass: ${name} .+\n$`),
    );
    expect(await storage.sql('SELECT id FROM `user`')).toEqual([]);
  });
});

describe('the data directory', () => {
  it('is made for its owner alone', async () => {
    const DATA_DIR = join(storage.dir, 'data');
    await start({ DATA_DIR });
    const modeOf = async (name) =>
      (await stat(join(DATA_DIR, name))).mode & 0o777;
    const names = await readdir(DATA_DIR);
    expect(names).toContain('master.key');
    expect(names.includes('hallpass.sqlite-wal')).toBe(engine === 'sqlite');
    expect(await modeOf('.')).toBe(0o700);
    for (const name of names)
      expect([name, await modeOf(name)]).toEqual([name, 0o600]);
  });

  it('gets no key when MASTER_KEY is set', async () => {
    await start({ MASTER_KEY: randomBytes(32).toString('base64') });
    expect(await readdir(storage.dir)).not.toContain('master.key');
  });

  it('gets no new key in place of a lost one', async () => {
    await start();
    await rm(join(storage.dir, 'master.key'));
    await expect(start()).rejects.toThrow(
      /: hallpass: .*restore .*master\.key.*\n$/,
    );
    expect(await readdir(storage.dir)).not.toContain('master.key');
  });

  it('gets no key from an admin reset before the first start', async () => {
    const { code } = await hallpass(['admin', 'reset'], {
      env: storage.env,
      cwd: storage.dir,
    });
    expect(code).toBe(1);
    expect(await readdir(storage.dir)).toEqual([]);
  });
});
