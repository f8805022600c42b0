import {
  giveRoles,
  makeAppKey,
  makeRole,
  makeAppFixture,
  statusOf,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { makeUser } from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

/** A function that asks whether one rule allows a request. */
async function judge(path, access = 'r') {
  const fixture = await makeAppFixture(server);
  const key = await makeAppKey(server, fixture.app, {
    rules: [{ path, access }],
  });
  return async (method, asked) =>
    (await fixture.check(key, { method, path: asked })).allowed;
}

describe('a path rule', () => {
  it.each([
    ['/boats', '/boats', true],
    ['/boats', '/boats?mast=1', true],
    ['/boats', '/boats/1', false],
    ['/boats', '/boatshed', false],
    ['/boats', '/old/boats', false],
    ['/boats', '/Boats', false],
    ['/boats|/docks', '/boats/1', false],
    ['/boats|/docks', '/old/docks', false],
    ['/boats|/boats/1', '/boats/1', true],
    ['/boats/[^/]+', '/boats/1/mast', false],
    ['.*/open', '/safe?/open', false],
    ['/open/.*', '/open/a..b/.well-known', true],
    ['/open/.*', '/open/../safe', false],
    ['/open/.*', '/open/%2E%2e/safe', false],
    ['/open/.*', '/open/..%2fsafe', false],
    ['/open/.*', '/open/..\\safe', false],
    ['/open/.*', '/open/..;/safe', false],
  ])('%s, asked about %s, says %s', async (pattern, path, allowed) => {
    expect(await (await judge(pattern))('GET', path)).toBe(allowed);
  });

  it.each([
    ['c', ['POST']],
    ['r', ['GET', 'HEAD']],
    ['u', ['PUT', 'PATCH']],
    ['d', ['DELETE']],
  ])('with %s allows only %j', async (access, methods) => {
    const allows = await judge('/boats', access);
    const allowed = [];
    for (const method of ['POST', 'GET', 'HEAD', 'PUT', 'PATCH', 'DELETE']) {
      if (await allows(method, '/boats')) allowed.push(method);
    }
    expect(allowed).toEqual(methods);
  });

  it('answers where a backtracking matcher would never finish', async () => {
    const allows = await judge('/(a+)+b');
    expect(await allows('GET', `/${'a'.repeat(1998)}c`)).toBe(false);
    expect(await allows('GET', `/${'a'.repeat(1998)}b`)).toBe(true);
  });

  it('matches no path of over 2000 characters', async () => {
    const { app } = await makeAppFixture(server);
    const rules = [{ path: '.*', access: 'r' }];
    const key = await makeAppKey(server, app, { rules });
    const read = (size) =>
      statusOf(key.get(`/app/${'a'.repeat(size)}/key/${'b'.repeat(size)}`));
    expect([await read(995), await read(996)]).toEqual([404, 403]);
  });
});

describe('a list of rules', () => {
  const rule = { path: '/user/[0-9a-f]{24}/password', access: 'crud' };

  it('holds 50 ordinary ones', async () => {
    const rules = Array(50).fill(rule);
    const role = await ok(server.admin.post('/role', { name: 'R', rules }));
    expect(role.rules).toEqual(rules);
  });

  it.each([
    ['no list', rule],
    ['51 rules', Array(51).fill(rule)],
    ['a rule that is no object', ['/boats']],
    ['a rule with no access', [{ path: '/boats' }]],
    ['an unknown letter', [{ ...rule, access: 'rw' }]],
    ['an unknown member', [{ ...rule, deny: true }]],
    ['a broken pattern', [{ ...rule, path: '/(' }]],
    ['a back reference', [{ ...rule, path: '/(a)\\1' }]],
    ['a pattern of 201 characters', [{ ...rule, path: 'a'.repeat(201) }]],
    ['one costly rule', [{ ...rule, path: '.{999}.{999}.{999}' }]],
    [
      'rules that are costly together',
      Array(3).fill({ ...rule, path: '.*a.{990}' }),
    ],
  ])('is refused on a role and on a key for %s', async (_what, rules) => {
    const user = await makeUser(server);
    for (const path of ['/role', `${user.href}/api-key`]) {
      expect(await server.admin.post(path, { name: 'R', rules })).toMatchObject(
        invalid('rules'),
      );
    }
  });
});

describe('costly rules', () => {
  const rulesOf = (paths) => paths.map((path) => ({ path, access: 'r' }));

  it.each([
    [
      'ignore case in wide ranges',
      (n) => `(?i)${'[B-\u{1e942}]'.repeat(38)}${n}`,
    ],
    ['do so with escapes', (n) => `(?i:${'[B-\\x{1e942}]'.repeat(7)})${n}`],
    ['are made of Unicode classes', (n) => `[${'\\pL'.repeat(65)}]${n}`],
    ['repeat a long text', (n) => `(${'x'.repeat(185)}){1000}${n}`],
    ['nest their counts', (n) => `((a{1000}){1000}){1000}${n}`],
  ])('are refused if they %s', async (_what, make) => {
    const user = await makeUser(server);
    const rules = rulesOf(Array.from({ length: 50 }, (_, n) => make(n)));
    expect(
      await user.post(`${user.href}/api-key`, { name: 'K', rules }),
    ).toMatchObject(invalid('rules'));
  });

  it('of many roles are tried only as far as the limit on one decision', async () => {
    const fixture = await makeAppFixture(server);
    const app = fixture.app.id;
    const user = await makeUser(server, { app });
    const roles = [];
    for (let n = 0; n < 40; n++) {
      const rules = rulesOf([`/(?:.*a){600}${n}`, '(?i)^/[à-ü]+$']);
      roles.push(await makeRole(server, { app, name: `R${n}`, rules }));
    }
    await ok(giveRoles(server.admin, user, ...roles));
    const ask = (path) =>
      server.admin.post('/check', { user: user.id, method: 'GET', path });
    expect((await ask('/É')).body.allowed).toBe(true);
    expect((await ask('/boats')).body.allowed).toBe(false);
    expect(await ask(`/${'a'.repeat(1999)}`)).toMatchObject(
      refusal(409, 'limit-reached'),
    );
  });
});
