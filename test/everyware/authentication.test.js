import { setTimeout as sleep } from 'node:timers/promises';
import { decodeJwt } from 'jose';
import {
  giveRoles,
  join,
  makeGroup,
  makeRole,
  NO_ID,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { makeApp, makeTenant, makeUser, PASSWORD } from '../support/make.js';
import { ADMIN, useServer } from '../support/server.js';
import {
  addAccount,
  addDevice,
  addKey,
  entity,
  expectDocument,
  logIn,
  member,
  outcome,
  TIME,
} from './make.js';

const server = useServer();
const MINUTE = 60_000;

const refresh = ({ tokenId, refreshToken }) =>
  server.anyone.post('/authentication/refresh', { tokenId, refreshToken });
const info = (token) => server.as(token).get('/authentication/info');

const tokenOf = ({ scopeId, id }) => ({
  ...entity('accessToken', scopeId, id),
  tokenId: expect.stringMatching(/^[\w-]+\.[\w-]+\.[\w-]+$/),
  userId: id,
  expiresOn: TIME,
  refreshToken: expect.any(String),
  refreshExpiresOn: TIME,
});

describe.each(['', '/v1'])('under "%s"', (base) => {
  it('answers a password with the whole token document', async () => {
    const { user } = await member(server);
    const body = await expectDocument(
      server.anyone.post(`${base}/authentication/user`, {
        username: user.name,
        password: PASSWORD,
        trustMe: false,
      }),
      tokenOf(user),
    );
    const minutesTo = (time) =>
      Math.round((Date.parse(time) - Date.parse(body.createdOn)) / MINUTE);
    expect([body.expiresOn, body.refreshExpiresOn].map(minutesTo)).toEqual([
      30, 360,
    ]);
  });

  it('logs in by an API key, takes the token bare, and logs out', async () => {
    const device = await addDevice(server.admin);
    const { credentialKey: apiKey } = await addKey(server.admin, device);
    const login = await expectDocument(
      server.anyone.post(`${base}/authentication/apikey`, { apiKey }),
      tokenOf(device),
    );
    const bare = server.as(null, { authorization: login.tokenId });
    expect(await outcome(bare.get(`${base}/_/devices/${device.id}`))).toBe(
      '200',
    );
    expect(await bare.post(`${base}/authentication/logout`)).toMatchObject({
      status: 204,
      headers: { 'cache-control': 'no-store' },
      text: '',
    });
    expect(await outcome(info(login.tokenId))).toBe('401 UNAUTHENTICATED');
    expect(await outcome(refresh(login))).toBe('401 REFRESH_ERROR');
  });
});

it("puts the account's id and the token's in every JWT", async () => {
  const { user } = await member(server);
  const device = await addDevice(server.admin);
  const { credentialKey: apiKey } = await addKey(server.admin, device);
  const login = { username: user.name, password: PASSWORD };
  const byPassword = await ok(
    server.anyone.post('/authentication/user', login),
  );
  const renewed = await ok(refresh(byPassword));
  const byKey = await ok(
    server.anyone.post('/authentication/apikey', { apiKey }),
  );
  expect(
    [byPassword, renewed, byKey].map(({ tokenId }) => decodeJwt(tokenId)),
  ).toMatchObject([
    { sId: user.scopeId, tokenIdentifier: byPassword.id },
    { sId: user.scopeId, tokenIdentifier: renewed.id },
    { sId: device.scopeId, tokenIdentifier: byKey.id },
  ]);
});

describe('a refresh', () => {
  it('gives a new pair and ends the old one', async () => {
    const { login, user } = await member(server);
    const body = await expectDocument(refresh(login), tokenOf(user));
    expect(body.id).not.toBe(login.id);
    expect(Date.parse(body.refreshExpiresOn)).toBeGreaterThan(
      Date.parse(login.refreshExpiresOn),
    );
    expect(await outcome(info(body.tokenId))).toBe('200');
    expect(await outcome(info(login.tokenId))).toBe('401 UNAUTHENTICATED');
    expect(await outcome(refresh(login))).toBe('401 REFRESH_ERROR');
  });

  it('takes an access token that has expired', async () => {
    const tenant = await makeTenant(server, {
      settings: { accessTokenSeconds: 1 },
    });
    const { login } = await member(server, tenant.id);
    await sleep(Date.parse(login.expiresOn) - Date.now() + 50);
    expect(await outcome(info(login.tokenId))).toBe('401 UNAUTHENTICATED');
    // A client's interceptor may add the stale token to every request.
    const { tokenId, refreshToken } = login;
    expect(
      await outcome(
        server
          .as(tokenId)
          .post('/authentication/refresh', { tokenId, refreshToken }),
      ),
    ).toBe('200');
  });

  it("refuses another session's token, or none, and spends nothing", async () => {
    const [{ login }, other] = [await member(server), await member(server)];
    expect(await outcome(refresh({ ...login, tokenId: other.token }))).toBe(
      '401 REFRESH_ERROR',
    );
    expect(await outcome(refresh({ ...login, tokenId: undefined }))).toBe(
      '400 ILLEGAL_NULL_ARGUMENT',
    );
    expect(await outcome(refresh(login))).toBe('200');
  });
});

describe('a failed login', () => {
  const silent = { status: 401, text: '' };

  it('does not say what was wrong', async () => {
    const { user, token } = await member(server);
    const app = await makeApp(server);
    const byKey = (apiKey) =>
      server.anyone.post('/authentication/apikey', { apiKey });
    const { credentialKey } = await addKey(server.admin, user);
    expect(await logIn(server, user.name, 'not the one')).toMatchObject(silent);
    expect(await logIn(server, 'nobody-here')).toMatchObject(silent);
    expect(await byKey('no.such.key')).toMatchObject(silent);
    expect(await byKey(app.secretKey)).toMatchObject(silent);

    await ok(server.admin.put(`/_/users/${user.id}`, { status: 'DISABLED' }));
    expect(await logIn(server, user.name)).toMatchObject(silent);
    expect(await byKey(credentialKey)).toMatchObject(silent);
    expect(await outcome(info(token))).toBe('401 UNAUTHENTICATED');
  });

  it.each(['user', 'account'])('follows from an expired %s', async (type) => {
    const account = await addAccount(server.admin);
    const { user, token } = await member(server, account.id);
    const { scopeId, id } = { user, account }[type];
    await ok(
      server.admin.put(`/${scopeId}/${type}s/${id}`, {
        expirationDate: '2001-01-01T00:00:00Z',
      }),
    );
    expect(await logIn(server, user.name)).toMatchObject(silent);
    expect(await outcome(info(token))).toBe('401 UNAUTHENTICATED');
  });

  it('locks the password on every API, until it is unlocked', async () => {
    const { user, password } = await member(server);
    const key = await addKey(server.admin, user);
    for (let i = 0; i < 10; i++) await logIn(server, user.name, 'a bad guess');
    await ok(server.admin.post(`/_/credentials/${key.id}/_unlock`));
    const locked = await logIn(server, user.name);
    expect(locked).toMatchObject(silent);
    expect(Number(locked.headers['retry-after'])).toBeGreaterThan(800);
    expect(
      await outcome(
        server.anyone.post('/session', {
          identifier: user.name,
          password: PASSWORD,
        }),
      ),
    ).toBe('429');

    const path = `/_/credentials/${password.id}`;
    expect(await ok(server.admin.get(path))).toMatchObject({
      loginFailures: 10,
      loginFailuresReset: TIME,
      lockoutReset: TIME,
    });
    expect(
      await ok(server.admin.get(`/credential/${password.id}`)),
    ).toMatchObject({ failedLogins: 10 });
    expect(await outcome(server.admin.post(`${path}/_unlock`))).toBe('204');
    expect(await ok(server.admin.get(path))).toEqual(password);
    expect(await outcome(logIn(server, user.name))).toBe('200');
  });
});

describe('the login info', () => {
  it('holds the token, and each grant under the way it is held', async () => {
    const { id: tenant } = await addAccount(server.admin);
    const { user, login } = await member(
      server,
      tenant,
      'read-tenants',
      'sail',
    );
    const halUser = { id: user.id, href: `/user/${user.id}` };
    const role = await makeRole(server, {
      tenant,
      privileges: { '*': ['admin'] },
    });
    const group = await makeGroup(server, {
      tenant,
      privileges: { '*': ['write-tenants'] },
    });
    await ok(giveRoles(server.admin, halUser, role));
    await ok(join(server.admin, group, halUser));
    const held = (type, domain, action, source) => ({
      type,
      scopeId: tenant,
      ...source,
      permission: {
        domain,
        action,
        targetScopeId: tenant,
        groupId: null,
        forwardable: true,
      },
    });
    expect(await ok(info(login.tokenId))).toEqual({
      type: 'loginInfo',
      accessToken: { ...login, refreshToken: undefined },
      accessPermissions: [held('accessPermission', 'account', 'read')],
      rolePermissions: [
        held('rolePermission', null, null, { roleId: role.id }),
      ],
      groupPermissions: ['read', 'write', 'delete'].map((action) =>
        held('groupPermission', 'account', action, { groupId: group.id }),
      ),
      groupRolePermissions: [],
    });
  });

  it("claims no account for an app's key, and describes an opaque session", async () => {
    const app = await makeApp(server);
    const ofKey = await ok(info(app.secretKey));
    expect(ofKey.accessPermissions).toEqual([]);
    expect(ofKey.accessToken).toBeUndefined();
    const { login, id } = await makeUser(server, { app: app.id });
    const { accessToken } = await ok(
      server.anyone.post('/session', { ...login, carrier: 'key' }),
    );
    expect((await ok(info(accessToken))).accessToken).toMatchObject({
      tokenId: accessToken,
      userId: id,
      expiresOn: TIME,
    });
  });
});

describe('errors', () => {
  const json = { 'content-type': 'application/json' };

  it.each([
    ['POST', '/authentication/user', '{"username":', '400 ILLEGAL_ARGUMENT'],
    ['POST', '/v1/_/users', '{"name":', '400 ILLEGAL_ARGUMENT'],
    [
      'POST',
      '/authentication/user',
      '{"username":"x"}',
      '400 ILLEGAL_NULL_ARGUMENT',
    ],
    ['POST', '/authentication/apikey', '[]', '400 ILLEGAL_ARGUMENT'],
    ['GET', '/_/users?limit=1&limit=2', undefined, '400 ILLEGAL_ARGUMENT'],
    [
      'GET',
      '/_/users?sortParam=constructor',
      undefined,
      '400 ILLEGAL_ARGUMENT',
    ],
    ['GET', '/_/devices?clientId=%00', undefined, '400 ILLEGAL_ARGUMENT'],
    ['GET', '/_/devices/%ff', undefined, '400 ILLEGAL_ARGUMENT'],
    ['GET', '/_/devices/nonsense', undefined, '404 ENTITY_NOT_FOUND'],
    ['GET', '/_/roles', undefined, '404 ENTITY_NOT_FOUND'],
    ['GET', '/v1/AQ/users', undefined, '404 ENTITY_NOT_FOUND'],
    ['GET', `/${NO_ID}/users`, undefined, '404 ENTITY_NOT_FOUND'],
    ['GET', '/authentication/user', undefined, '405 METHOD_NOT_ALLOWED'],
    ['PATCH', '/_/users', '{}', '405 METHOD_NOT_ALLOWED'],
  ])('%s %s %s is %s', async (method, path, body, expected) => {
    const answer = await server.admin.send(method, path, body, json);
    expect(await outcome(answer)).toBe(expected);
    expect(answer.headers['content-type']).toBe('application/json');
    expect(answer.body).toMatchObject({
      type: expect.stringMatching(/xceptionInfo$/),
      httpErrorCode: answer.status,
      message: expect.any(String),
    });
  });

  it('never repeat a secret', async () => {
    const { status, text } = await server.anyone.post('/authentication/user', {
      username: 'x',
      password: 81726354,
      passwrd: 'quiet-words',
    });
    expect(status).toBe(400);
    expect(text).not.toMatch(/81726354|quiet-words/);
  });

  it.each([
    ['GET', '/nowhere/users', 'not-found'],
    ['POST', '/_x/users', 'not-found'],
    ['GET', `/${NO_ID}f/devices`, 'not-found'],
    ['DELETE', '/tenant', 'method-not-allowed'],
  ])("leave %s %s to Hallpass's own API", async (method, path, code) => {
    expect((await server.admin.send(method, path)).body.code).toBe(code);
  });
});

it("runs the manual's example", async () => {
  const printed = await runBlocks(
    blocksIn(await readPage('docs/everyware.md'), 'sh'),
    {
      url: server.url,
      cwd: server.storage.dir,
      replace: { 'your admin password': ADMIN.password },
    },
  );
  expect(printed).toEqual([
    'buoy-17\nENTITY_NOT_FOUND\n',
    '2\nOPTIMISTIC_LOCKING\n',
    'accessToken\n204\n',
  ]);
});
