import { once } from 'node:events';
import { readdir, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { client, ok } from '../support/client.js';
import { greetingOf, launchDemo } from '../support/demo.js';
import { eventually } from '../support/eventually.js';

const SLOW = 90_000;
let demo;

afterEach(async () => {
  demo.child.kill('SIGKILL');
  await demo.ended;
  await rm(demo.dir, { recursive: true });
});

it(
  'starts filled, lets its people log in, and leaves nothing behind',
  async () => {
    demo = await launchDemo();
    const { url, login } = await greetingOf(demo);
    const logIn = (fields) =>
      ok(client(url).post('/session', { ...login, ...fields }));
    const admin = client(url, (await logIn()).accessToken);
    const read = (route) => ok(admin.get(route));

    expect((await read('/tenant')).total).toBeGreaterThan(5);
    expect((await read('/user')).total).toBeGreaterThan(200);
    const { days } = await read('/activity');
    expect(days.filter(({ logins }) => logins > 0).length).toBeGreaterThan(20);
    const [app] = (await read('/app?q=tickets&embed=item'))._embedded.item;
    const [user] = (await read(`/user?app=${app.id}&status=active&embed=item`))
      ._embedded.item;
    expect((await logIn({ app: app.id, identifier: user.email })).user).toBe(
      user.id,
    );

    expect(await readdir(demo.dir)).toHaveLength(1);
    demo.child.kill('SIGINT');
    expect((await demo.ended).code).toBe(0);
    expect(await readdir(demo.dir)).toEqual([]);
  },
  SLOW,
);

it(
  'leaves nothing behind if it is stopped while it starts',
  async () => {
    demo = await launchDemo();
    await eventually(
      async () => (await readdir(demo.dir, { recursive: true })).length > 1,
    );
    demo.child.kill('SIGINT');
    await demo.ended;
    expect(await readdir(demo.dir)).toEqual([]);
  },
  SLOW,
);

it(
  'leaves nothing behind if its terminal is closed',
  async () => {
    demo = await launchDemo();
    await greetingOf(demo);
    demo.child.kill('SIGHUP');
    expect((await demo.ended).stderr).toBe('');
    expect(await readdir(demo.dir)).toEqual([]);
  },
  SLOW,
);

it(
  'says so, and leaves nothing behind, if its port is taken',
  async () => {
    const squatter = createServer().listen(0, '127.0.0.1');
    await once(squatter, 'listening');
    const port = String(squatter.address().port);
    demo = await launchDemo(port);
    const { code, stderr } = await demo.ended;
    squatter.close();
    expect([code, stderr]).toEqual([1, expect.stringContaining(port)]);
    expect(await readdir(demo.dir)).toEqual([]);
  },
  SLOW,
);
