import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import {
  addPasskey,
  addTotp,
  onLocalhost,
  originOf,
} from '../factors/support.js';
import {
  all,
  giveRoles,
  join,
  logged,
  makeAppKey,
  makeGroup,
  makeRole,
} from '../support/access.js';
import { ok } from '../support/client.js';
import {
  addUser,
  makeAdmin,
  makeTenant,
  makeUser,
  PASSWORD,
} from '../support/make.js';
import { useServer } from '../support/server.js';
import { profile } from './arbitraries.js';
import {
  crowd,
  HASH,
  jsonLines,
  makePool,
  outcomesIn,
  parseLines,
  PEPPER,
  sample,
} from './support.js';

const server = useServer(onLocalhost);

/** A pool's records by address, without the ids, which are taken on this server. */
async function recordsOf(pool) {
  const records = parseLines((await pool.export({ hashes: true })).text);
  return Object.fromEntries(
    records.map((one) => [
      one.email ?? one.kind,
      { ...one, id: null, sourceId: null },
    ]),
  );
}

async function move(from, to, format) {
  const report = await to.import(
    (await from.export({ format, hashes: true })).text,
  );
  expect([report.format, report.rows]).toEqual(['hallpass', []]);
  return report;
}

describe.each(['jsonl', 'csv'])('an export as %s', (format) => {
  it('brings back users who log in, by our hash or an imported one', async () => {
    const [from, to] = [await makePool(server), await makePool(server)];
    await from.import(sample('people.csv'));
    await from.import(sample('devise.csv'), PEPPER);
    const own = await makeUser(server, { app: from.id });
    await ok(server.admin.post('/user', { app: from.id, kind: 'external' }));
    await addUser(server, {
      app: from.id,
      kind: 'device',
      clientId: 'Buoy-7',
      email: undefined,
    });
    await ok(server.anyone.post('/session', { app: from.id, anonymous: true }));
    await move(from, to, format);
    expect(await recordsOf(to)).toEqual(await recordsOf(from));
    expect((await to.logIn(own.email, PASSWORD)).status).toBe(201);
    expect((await to.logIn(own.email)).status).toBe(401);
    for (const name of ['zoe', 'dov'])
      expect((await to.logIn(`${name}@people.test`)).status).toBe(201);
    expect((await to.logIn('ada@people.test', PASSWORD)).status).toBe(401);
    expect((await to.user('ada@people.test')).active).toBe(false);
    const { text } = await from.export({ format });
    for (const pool of [from, to])
      expect((await pool.import(text)).skipped).toBe(9);
  });

  it('brings back grants, roles, groups and second factors', async () => {
    const tenant = await makeTenant(server);
    const [from, to] = [
      await makePool(server),
      await makePool(server, { tenant: tenant.id }),
    ];
    const user = await makeUser(server, {
      app: from.id,
      privileges: all('steer'),
    });
    const roles = [
      await makeRole(server, { app: from.id, name: 'Pilot' }),
      await makeRole(server, { app: from.id, name: 'Cook' }),
    ];
    await ok(giveRoles(server.admin, user, ...roles));
    await ok(
      join(
        server.admin,
        await makeGroup(server, { app: from.id, name: 'Crew' }),
        user,
      ),
    );
    const { code } = await addTotp(user);
    await addPasskey(user, originOf(server));
    const pilot = await makeRole(server, { app: to.id, name: 'Pilot' });
    await makeGroup(server, { app: to.id, name: 'Crew' });
    const { text } = await from.export({ format, hashes: true });
    await ok(server.admin.delete(user.href));
    const { warnings } = await to.import(text);
    expect(warnings).toMatchObject([
      { reason: expect.stringContaining('no role named "Cook"') },
    ]);
    expect((await recordsOf(to))[user.email]).toMatchObject({
      privileges: all('steer'),
      roles: ['Pilot'],
      groups: ['Crew'],
      factors: [{ type: 'totp' }, { type: 'passkey' }],
    });
    expect((await to.user(user.email)).roles).toMatchObject([{ id: pilot.id }]);
    expect((await to.logIn(user.email, PASSWORD)).body.code).toBe(
      'second-factor-required',
    );
    expect(
      (await to.logIn(user.email, PASSWORD, { authenticationCode: code }))
        .status,
    ).toBe(201);
  });

  it('brings back any profile', async () => {
    const [from, to] = [await makePool(server), await makePool(server)];
    for (const fields of fc.sample(profile, { seed: 8, numRuns: 150 }))
      await addUser(server, { app: from.id, ...fields });
    expect((await move(from, to, format)).imported).toBe(150);
    expect(await recordsOf(to)).toEqual(await recordsOf(from));
  });
});

it('keeps formulas as text in CSV', async () => {
  const pool = await makePool(server);
  const fields = {
    nickname: '=1+1',
    name: '@SUM(A1)',
    givenName: '+1',
    familyName: '-1',
  };
  await addUser(server, { app: pool.id, ...fields });
  const [row] = parse((await pool.export({ format: 'csv' })).text, {
    bom: true,
    columns: true,
  });
  for (const [name, value] of Object.entries(fields))
    expect(row[name]).toBe(`'${value}`);
});

it('exports every user of the pool, past a page, and no other', async () => {
  const [pool, other] = [await makePool(server), await makePool(server)];
  await pool.import(crowd(501));
  await other.import(sample('people.csv'));
  const records = parseLines((await pool.export()).text);
  expect([
    records.length,
    new Set(records.map(({ email }) => email)).size,
  ]).toEqual([501, 501]);
});

describe('who may', () => {
  it('import, export, and export hashes', async () => {
    const tenant = await makeTenant(server);
    const pool = await makePool(server, { tenant: tenant.id });
    const staff = (privilege) =>
      makeUser(server, { tenant: tenant.id, privileges: all(privilege) });
    const callers = [
      [await makeAdmin(server, tenant), '200 200 200'],
      [await staff('write-users'), '200 200 403'],
      [server.as(pool.secretKey), '200 200 403'],
      [await staff('read-users'), 'no no no'],
      [
        await makeAppKey(server, pool, { privileges: all('read-users') }),
        'no no no',
      ],
      [server.as(pool.publicKey), 'no no no'],
      [await makeUser(server, { app: pool.id }), 'no no no'],
      [await makeAdmin(server, await makeTenant(server)), '404 404 404'],
      [
        server.as((await makePool(server, { tenant: tenant.id })).secretKey),
        '404 404 404',
      ],
      [server.as('none'), '401 401 401'],
    ];
    for (const [by, expected] of callers) {
      const answers = [
        await pool.send(crowd(1), { by }),
        await pool.export({ by }),
        await pool.export({ by, hashes: true }),
      ];
      expect(answers.map(({ status }) => status).join(' ')).toMatch(
        new RegExp(expected.replaceAll('no', '40[34]')),
      );
    }
  });

  it('see hashes: only who asks, and the log says so', async () => {
    const pool = await makePool(server);
    await pool.import(crowd(1));
    for (const format of ['jsonl', 'csv']) {
      const { text } = await pool.export({ format });
      expect(text).toContain((await pool.users())[0].id);
      expect(text).not.toContain('$2b$');
    }
    expect((await pool.export({ hashes: true })).text).toContain(HASH);
    const entries = await logged(server, {
      app: pool.id,
      event: 'users-exported',
    });
    expect(entries.map(({ details }) => details.hashes)).toEqual([
      true,
      false,
      false,
    ]);
    expect(
      await logged(server, { app: pool.id, event: 'users-imported' }),
    ).toMatchObject([{ details: { count: 1 } }]);
    expect(
      JSON.stringify(await logged(server, { app: pool.id })) +
        server.printed.stdout,
    ).not.toContain('$2b$');
  });

  it('see hashes: nobody those of a user above them', async () => {
    const tenant = await makeTenant(server);
    const pool = await makePool(server, { tenant: tenant.id });
    const by = await makeAdmin(server, tenant);
    const [plain, above] = [
      await makeUser(server, { app: pool.id }),
      await makeUser(server, { app: pool.id }),
    ];
    await addTotp(above);
    await ok(
      server.admin.put(`${above.href}/privileges`, {
        [`${originOf(server)}/tenant/${tenant.parent}`]: ['admin'],
      }),
    );
    const records = parseLines((await pool.export({ by, hashes: true })).text);
    const recordOf = (user) => records.find(({ id }) => id === user.id);
    expect(recordOf(plain).password.hash).toMatch(/^\$2b\$/);
    expect(recordOf(above).secretsWithheld).toBe(true);
    expect(JSON.stringify(recordOf(above))).not.toMatch(/\$2b\$|totp/);
  });

  it('bring privileges: nobody one that they lack', async () => {
    const pool = await makePool(server);
    await makeRole(server, {
      app: pool.id,
      name: 'Chief',
      privileges: all('admin'),
    });
    await makeGroup(server, {
      app: pool.id,
      name: 'Chiefs',
      privileges: all('admin'),
    });
    const file = jsonLines(
      [
        { privileges: all('admin') },
        { roles: ['Chief'] },
        { groups: ['Chiefs'] },
        { privileges: all('steer') },
      ].map((access, n) => ({
        hallpass: 1,
        identities: [],
        username: `u${n}`,
        password: HASH,
        ...access,
      })),
    );
    const by = server.as(pool.secretKey);
    const tried = await ok(by.post(`/app/${pool.id}/import?dryRun=true`, file));
    expect(outcomesIn(tried)).toEqual(['1 failed', '2 failed', '3 failed']);
    expect(await pool.users()).toEqual([]);

    const report = await pool.import(file, { by });
    expect(outcomesIn(report)).toEqual(['1 failed', '2 failed', '3 failed']);
    expect(await pool.users()).toMatchObject([{ username: 'u3' }]);
  });
});
