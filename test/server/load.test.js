import { execFileSync } from 'node:child_process';
import { ok } from '../support/client.js';
import { hallpass } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { makeApp } from '../support/make.js';
import { atOnce } from '../support/refusal.js';
import { ADMIN, startNode, useServer } from '../support/server.js';

const login = { identifier: 'admin', password: ADMIN.password };

describe('a server with tight limits', () => {
  const server = useServer({
    BCRYPT_COST: '11',
    HASH_QUEUE: '2',
    SEARCH_TIMEOUT_MS: '1',
  });

  it('turns the excess of a flood of logins away, and counts no failure for it', async () => {
    const answers = await atOnce(30, () =>
      server.anyone.post('/session', login),
    );
    expect(new Set(answers.map(({ status }) => status))).toEqual(
      new Set([201, 503]),
    );
    const refused = answers.find(({ status }) => status === 503);
    expect([refused.body.code, refused.headers['retry-after']]).toEqual([
      'busy',
      '5',
    ]);
    expect(await server.storage.sql('SELECT * FROM login_failures')).toEqual(
      [],
    );
    await ok(server.anyone.post('/session', login));
  });

  it('gives up on a search that takes too long, and goes on serving', async () => {
    const app = await makeApp(server);
    const rows = Array.from(
      { length: 10_000 },
      (_, index) => `crew${index}@people.test,${index}`,
    );
    await ok(
      server.admin.post(
        `/app/${app.id}/import`,
        ['email,berth', ...rows].join('\n'),
      ),
    );
    const answers = await atOnce(3, () =>
      server.admin.get('/user?orderBy=attributes.berth'),
    );
    expect(answers.map(({ status, body }) => [status, body.code])).toEqual(
      Array(3).fill([422, 'search-too-slow']),
    );
    expect((await ok(server.admin.get(`/user?app=${app.id}`))).total).toBe(
      10_000,
    );
    expect(
      (await ok(server.admin.get('/user?email=crew77@people.test'))).total,
    ).toBe(1);
  });
});

describe('WORKERS=2', () => {
  const server = useServer({ WORKERS: '2' });
  const workersOf = ({ pid }) =>
    execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' })
      .split('\n')
      .map((line) => line.trim().split(/\s+/).map(Number))
      .flatMap(([child, parent]) => (parent === pid ? child : []));
  const statusOf = (caller) =>
    caller.get('/session/current', { connection: 'close' }).then(
      ({ status }) => status,
      () => 'broken',
    );

  it('announces itself once, and a logout holds on every connection', async () => {
    await eventually(() => workersOf(server).length === 2);
    expect(server.printed.stdout.match(/listening at/g)).toHaveLength(1);
    const caller = server.as(
      (await ok(server.anyone.post('/session', login))).accessToken,
    );
    expect(await atOnce(8, () => statusOf(caller))).toEqual(Array(8).fill(200));
    await ok(caller.delete('/session/current'));
    expect(await atOnce(8, () => statusOf(caller))).toEqual(Array(8).fill(401));
  });

  it('replaces a worker that dies, and stops them all on SIGTERM', async () => {
    const node = await startNode(server.storage, { WORKERS: '2' });
    const pair = (isRight) =>
      eventually(() =>
        workersOf(node).length === 2 && isRight(workersOf(node))
          ? workersOf(node)
          : null,
      );
    const [, second] = await pair(() => true);
    process.kill(second, 'SIGKILL');
    const workers = await pair((ids) => !ids.includes(second));
    expect(await statusOf(node.as(server.admin.token))).toBe(200);
    expect((await node.stop()).code).toBe(0);
    for (const pid of workers)
      expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  });

  it('reports a port that is taken once, and ends', async () => {
    const { dir, env } = server.storage;
    const { code, stderr } = await hallpass(['serve'], {
      cwd: dir,
      env: { ...env, WORKERS: '2', PORT: new URL(server.url).port },
    });
    expect([code, stderr.match(/is taken/g).length]).toEqual([1, 1]);
  });
});
