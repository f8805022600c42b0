import {
  join,
  makeGroup,
  makeRole,
  NO_ID,
  statusOf,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { makeUser } from '../support/make.js';
import { ADMIN, useServer } from '../support/server.js';
import {
  addApplication,
  addUserRole,
  expectRefusal,
  ID,
  KEY,
  makeAccount,
  TIME,
} from './support.js';

const server = useServer();
let account, operator;

beforeEach(async () => {
  account = await makeAccount(server);
  ({ operator } = account);
});

const staff = (privileges) =>
  makeUser(server, { tenant: account.tenant.id, privileges });
const accessOf = ({ id }) => `/accounts/${account.tenant.id}/accesses/${id}`;
const stamp = { id: ID, createdAt: TIME, updatedAt: TIME };

it('has a manual whose example runs', async () => {
  const printed = await runBlocks(
    blocksIn(await readPage('docs/evrythng.md'), 'sh'),
    {
      url: server.url,
      cwd: server.storage.dir,
      replace: { 'your admin password': ADMIN.password },
    },
  );
  expect(printed).toEqual([
    '',
    'base_app_user\n',
    'active\nMirela\n',
    'true\n',
  ]);
});

it('says whose a key is', async () => {
  const { tenant, project, application, app } = account;
  const user = await account.signUp();
  const contextIds = {
    account: tenant.id,
    project: project.id,
    app: application.id,
  };
  expect(await ok(operator.get('/access'))).toEqual({
    account: tenant.id,
    actor: { type: 'operator', id: operator.id },
  });
  expect(await ok(app.get('/access'))).toEqual({
    ...contextIds,
    actor: { type: 'app', id: application.id },
  });
  expect(await ok(user.get('/access'))).toEqual({
    ...contextIds,
    user: user.id,
    actor: { type: 'userInApp', id: user.id },
  });
});

describe('a project', () => {
  it('keeps its fields and what other APIs wrote, and is found by them', async () => {
    const fields = {
      name: 'Cellar',
      description: 'Cold',
      tags: ['a', 'b'],
      customFields: { depth: 3 },
      identifiers: { site: 'north' },
      startsAt: 1,
      endsAt: 2,
      imageUrl: 'https://pictures.test/c.png',
      shortDomains: ['c.test'],
    };
    const made = await ok(operator.post('/projects', fields));
    expect(made).toEqual({ ...stamp, ...fields });
    const { metadata } = await ok(operator.get(`/tenant/${made.id}`));
    await ok(
      operator.put(`/tenant/${made.id}`, {
        metadata: { ...metadata, plan: 'gold' },
      }),
    );
    expect(
      await ok(operator.put(`/projects/${made.id}`, { ...made, endsAt: null })),
    ).toEqual({ ...stamp, ...fields, endsAt: undefined });
    expect((await ok(operator.get(`/tenant/${made.id}`))).metadata.plan).toBe(
      'gold',
    );
    for (const filter of [
      'name=Cel*',
      'tags=a&tags=b',
      'identifiers.site=north',
    ]) {
      expect(
        await ok(operator.get(`/projects?${new URLSearchParams({ filter })}`)),
      ).toMatchObject([{ id: made.id }]);
    }
    await expectRefusal(operator.get('/projects?filter=tags=a,b'), 400);
    await expectRefusal(operator.post('/projects', {}), 400, /^name/);
  });

  it('takes its contents along only for an admin', async () => {
    const user = await account.signUp();
    const keeper = await staff({ '*': ['write-tenants', 'write-apps'] });
    await expectRefusal(keeper.delete(account.applicationPath), 409);
    await expectRefusal(keeper.delete(`/projects/${account.project.id}`), 409);
    expect(
      await statusOf(operator.delete(`/projects/${account.project.id}`)),
    ).toBe(200);
    for (const key of [user, account.app])
      await expectRefusal(key.get('/access'), 401);
  });
});

describe('an application', () => {
  const facebook = { appId: '4401', appSecret: 'hush-4401' };

  it('shows its Facebook secret to no key of its own, and keeps it', async () => {
    const fields = {
      socialNetworks: { facebook },
      tags: ['x'],
      defaultUrl: 'https://picker.test/{id}',
    };
    const { application, applicationPath, app, trusted } = await addApplication(
      server,
      account,
      fields,
    );
    expect(application).toEqual({
      ...stamp,
      ...fields,
      name: 'Picker',
      project: account.project.id,
      appApiKey: KEY,
      defaultRole: 'base_app_user',
    });
    const own = await ok(trusted.get('/applications/me'));
    expect(own.socialNetworks).toEqual({ facebook: { appId: '4401' } });
    expect(await ok(app.get('/applications/me'))).toEqual(own);
    await ok(
      trusted.put('/applications/me', { ...own, customFields: { a: 1 } }),
    );
    expect(await ok(operator.get(applicationPath))).toMatchObject({
      ...fields,
      customFields: { a: 1 },
    });
    await expectRefusal(
      trusted.put('/applications/me', { socialNetworks: {} }),
      403,
    );
    await expectRefusal(
      trusted.put('/applications/me', {
        defaultRole: (await addUserRole(account)).id,
      }),
      403,
    );
    expect(
      (await ok(operator.put(applicationPath, { socialNetworks: {} })))
        .socialNetworks,
    ).toEqual({});
  });

  it('shows its trusted key to nobody who has less than that key', async () => {
    const keeper = await staff({ '*': ['write-apps', 'write-users'] });
    await expectRefusal(
      keeper.get(`${account.applicationPath}/secretKey`),
      403,
    );
  });

  it('is found in its own project only', async () => {
    const { id } = account.application;
    const other = await ok(operator.post('/projects', { name: 'Other' }));
    await expectRefusal(
      operator.delete(`/projects/${other.id}/applications/${id}`),
      404,
    );
    expect(
      await ok(operator.get(`/projects/${other.id}/applications`)),
    ).toEqual([]);
    expect(
      await ok(
        operator.get(
          `/applications?filter=project=${account.project.id}%26name=Pick*`,
        ),
      ),
    ).toMatchObject([{ id }]);
  });

  it('is not made if its default role is refused', async () => {
    await expectRefusal(
      operator.post(`/projects/${account.project.id}/applications`, {
        name: 'Half',
        defaultRole: NO_ID,
      }),
      404,
    );
    expect(await ok(operator.get('/applications'))).toHaveLength(1);
  });

  it('has no base rules if its maker may not give access', async () => {
    const maker = await staff({ '*': ['write-apps'] });
    const { id } = await ok(
      maker.post(`/projects/${account.project.id}/applications`, {
        name: 'Bare',
      }),
    );
    expect((await ok(operator.get(`/app/${id}`))).baseRules).toEqual([]);
  });
});

describe('roles', () => {
  it('come after the built-in ones, which cannot change', async () => {
    const role = await addUserRole(account);
    expect(await ok(operator.get('/roles'))).toEqual([
      { id: 'admin', name: 'admin' },
      { id: 'none', name: 'none' },
      {
        id: 'base_app_user',
        name: 'base_app_user',
        type: 'userInApp',
        version: 2,
      },
      { ...stamp, name: role.name, type: 'userInApp', version: 2 },
    ]);
    expect(await ok(operator.get('/roles?perPage=2&page=2'))).toMatchObject([
      { id: 'base_app_user' },
      { id: role.id },
    ]);
    expect(await ok(operator.get('/roles?filter=name=none'))).toHaveLength(1);
    await expectRefusal(operator.delete('/roles/admin'), 403);
    await expectRefusal(
      operator.put('/roles/base_app_user/permissions', []),
      403,
    );
  });

  it('have names that are unique in the account', async () => {
    const statuses = await Promise.all(
      [1, 2, 3].map(() =>
        statusOf(operator.post('/roles', { name: 'Night*' })),
      ),
    );
    expect(statuses.toSorted()).toEqual([201, 409, 409]);
    const { id } = await ok(operator.post('/roles', { name: 'Night' }));
    await expectRefusal(operator.put(`/roles/${id}`, { name: 'Night*' }), 409);
    await expectRefusal(operator.post('/roles', { name: 'admin' }), 409);
    await ok(
      (await makeAccount(server)).operator.post('/roles', { name: 'Night' }),
    );
  });
});

describe('a user role', () => {
  it('takes the place of base_app_user as the default, and cannot be deleted meanwhile', async () => {
    const user = await account.signUp();
    const role = await addUserRole(account, [
      { path: '/crates/{crate}/v1.0', access: 'r' },
    ]);
    const verdicts = () =>
      Promise.all(
        [
          '/thngs/1',
          '/crates/1/v1.0',
          '/crates/1/v1x0',
          '/crates/1/2/v1.0',
        ].map((path) => account.allows(user, 'GET', path)),
      );
    expect(await verdicts()).toEqual([true, false, false, false]);
    await ok(operator.put(account.applicationPath, { defaultRole: role.id }));
    expect(await verdicts()).toEqual([false, true, false, false]);
    expect(
      (await ok(account.app.post('/users/login', user.login))).access.role,
    ).toBe(role.id);
    await expectRefusal(operator.delete(`/roles/${role.id}`), 409);
    await ok(
      operator.put(account.applicationPath, { defaultRole: 'base_app_user' }),
    );
    await ok(operator.put(`/user/${user.id}/role`, { roles: [role.id] }));
    await expectRefusal(operator.delete(`/roles/${role.id}`), 409);
    await ok(operator.delete(user.path));
    expect(await statusOf(operator.delete(`/roles/${role.id}`))).toBe(200);
  });

  it('shows permissions as they were written, after five that stay', async () => {
    const permissions = [
      '/a/*',
      '/a/**',
      '/b/_{kind}',
      '/c.d+(e)/[^/]+',
      '/f/.*',
      '/g\\h/{}',
    ].map((path) => ({ path, access: 'cr' }));
    const path = `/roles/${(await addUserRole(account, permissions)).id}/permissions`;
    const read = await ok(operator.get(path));
    expect(read.slice(5)).toEqual(permissions);
    expect(await ok(operator.put(path, read))).toEqual(read);
    expect(
      (await ok(operator.put(path, []))).map((one) => one.default),
    ).toEqual(Array(5).fill(true));
    for (const body of [
      {},
      [null],
      [{ path: 'a', access: 'r' }],
      [{ path: '/a', access: 'x' }],
      [{ path: '/{a}/{a}', access: 'r' }],
    ]) {
      await expectRefusal(operator.put(path, body), 400);
    }
  });

  it('keeps the rules, grants and lending terms that it cannot show', async () => {
    const hidden = { path: '/(a|b)/[0-9]+', access: 'r' };
    const privileges = { '*': ['print'] };
    const role = await makeRole(server, {
      tenant: account.tenant.id,
      rules: [hidden, { path: '/c/.*', access: 'u' }],
      privileges,
    });
    const path = `/roles/${role.id}`;
    expect(await ok(operator.get(`${path}/permissions`))).toEqual([
      { path: '/c/**', access: 'u' },
    ]);
    await ok(operator.put(`${path}/permissions`, []));
    await ok(
      operator.put(path, await ok(operator.get(`${path}?withScopes=true`))),
    );
    expect(await ok(operator.get(role.href))).toMatchObject({
      rules: [hidden],
      privileges,
      shareable: false,
      lenders: null,
      lendableIn: null,
    });
  });
});

describe('an operator role', () => {
  let colleague, role;
  const set = (name, fields) =>
    operator.put(`/roles/${role.id}/permissions/${name}`, fields);

  beforeEach(async () => {
    colleague = await staff();
    role = await ok(operator.post('/roles', { name: 'Foreman' }));
    await ok(operator.put(accessOf(colleague), { role: role.id }));
  });

  it('gives its holder what is enabled, until it is deleted', async () => {
    const user = await account.signUp();
    const rights = () =>
      Promise.all(
        [
          colleague.get('/users'),
          colleague.put(user.path, { firstName: 'Bo' }),
          colleague.post('/projects', { name: 'New' }),
        ].map(statusOf),
      );
    expect(await rights()).toEqual([403, 404, 403]);
    await ok(set('global_read', { enabled: true }));
    expect(await rights()).toEqual([200, 403, 403]);
    await ok(set('gl_resource_update', { enabled: true }));
    await ok(set('gl_project_update', { enabled: true }));
    expect(await rights()).toEqual([200, 200, 201]);
    await ok(set('gl_resource_update', { enabled: false }));
    expect(await rights()).toEqual([200, 403, 201]);
    await ok(operator.delete(`/roles/${role.id}`));
    expect(await ok(operator.get(accessOf(colleague)))).toEqual({
      id: colleague.id,
      operator: colleague.id,
      account: account.tenant.id,
      role: 'none',
    });
  });

  it('can be limited to projects', async () => {
    const other = await ok(operator.post('/projects', { name: 'Other' }));
    const fields = { enabled: true, projects: [other.id] };
    expect(await ok(set('project_read', fields))).toEqual({
      name: 'project_read',
      projectScoped: true,
      children: [],
      ...fields,
    });
    expect(await ok(colleague.get('/projects'))).toMatchObject([
      { id: other.id },
    ]);
    await expectRefusal(colleague.get(account.applicationPath), 404);
    await expectRefusal(set('project_update', { enabled: true }), 400);
    await expectRefusal(set('project_update', { projects: [NO_ID] }), 404);
    await expectRefusal(set('unknown', { enabled: true }), 404);
  });

  it('keeps grants that are no permission', async () => {
    const privileges = { '*': ['read-log', 'read-users'] };
    await ok(operator.put(`/role/${role.id}`, { privileges }));
    const path = `/roles/${role.id}/permissions`;
    await ok(operator.put(path, await ok(operator.get(path))));
    expect((await ok(operator.get(`/role/${role.id}`))).privileges).toEqual(
      privileges,
    );
  });

  it('is swapped for admin or none, by someone who has that much', async () => {
    await expectRefusal(
      colleague.put(accessOf(colleague), { role: 'admin' }),
      403,
    );
    const steward = await staff({ '*': ['write-access', 'read-tenants'] });
    await expectRefusal(
      steward.put(accessOf(colleague), { role: 'admin' }),
      403,
    );
    expect((await ok(operator.get(accessOf(colleague)))).role).toBe(role.id);
    await expectRefusal(
      operator.put(accessOf(colleague), {
        role: (await addUserRole(account)).id,
      }),
      400,
    );
    await ok(operator.put(accessOf(colleague), { role: 'admin' }));
    await ok(colleague.get('/projects'));
    await ok(operator.put(accessOf(colleague), { role: 'none' }));
    await expectRefusal(colleague.get('/projects'), 403);
  });

  it('enables nothing that its editor lacks', async () => {
    const steward = await staff({ '*': ['write-access'] });
    await expectRefusal(
      steward.put(`/roles/${role.id}/permissions/gl_resource_update`, {
        enabled: true,
      }),
      403,
    );
    await expectRefusal(
      steward.put(`/roles/${role.id}/permissions`, [
        { name: 'global_read', enabled: true },
      ]),
      403,
    );
    await expectRefusal(colleague.get('/users'), 403);
  });

  it('does not seem to be taken from an operator whose group gives it', async () => {
    const member = await staff();
    const group = await makeGroup(server, {
      tenant: account.tenant.id,
      roles: [role.id],
    });
    await ok(join(operator, group, member));
    for (const other of ['none', 'admin'])
      await expectRefusal(
        operator.put(accessOf(member), { role: other }),
        409,
        /group/,
      );
    expect((await ok(operator.get(accessOf(member)))).role).toBe(role.id);
  });

  it('is not swapped for an operator who holds several', async () => {
    const second = await ok(operator.post('/roles', { name: 'Second' }));
    await ok(
      operator.put(`${colleague.href}/role`, { roles: [role.id, second.id] }),
    );
    await ok(
      operator.put(
        accessOf(colleague),
        await ok(operator.get(accessOf(colleague))),
      ),
    );
    await expectRefusal(
      operator.put(accessOf(colleague), { role: 'none' }),
      409,
    );
  });
});
