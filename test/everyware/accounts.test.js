import { ok } from '../support/client.js';
import { makeApp, makeTenant } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  accountFields,
  addAccount,
  addDevice,
  entity,
  expectDocument,
  LATER,
  member,
  outcome,
} from './make.js';

const server = useServer();
let ownAccount, accountAdmin;

beforeEach(async () => {
  ownAccount = await addAccount(server.admin);
  accountAdmin = await member(server, ownAccount.id, 'admin');
});

const namesAt = async (path) =>
  (await ok(accountAdmin.get(path))).items.map(({ name }) => name);

it('takes a flat organization and shows a nested one, at every path', async () => {
  const { status, body } = await accountAdmin.post(
    '/_/accounts',
    accountFields({
      name: 'north-pier',
      description: 'Gauges',
      organizationAddressLine1: '4 Quay Row',
      expirationDate: LATER,
    }),
  );
  expect(status).toBe(201);
  expect(body).toEqual({
    ...entity('account', ownAccount.id, accountAdmin.user.id),
    name: 'north-pier',
    description: 'Gauges',
    expirationDate: LATER,
    organization: {
      name: 'Tidal Meters',
      email: 'office@tidal.test',
      addressLine1: '4 Quay Row',
    },
    parentAccountPath: `${ownAccount.parentAccountPath}/${body.id}`,
  });
  for (const path of [
    '/_/accounts',
    `/v1/${ownAccount.id}/accounts`,
    '/accounts',
  ]) {
    expect(await ok(accountAdmin.get(`${path}/${body.id}`))).toEqual(body);
    await expectDocument(accountAdmin.get(path), {
      type: 'accountListResult',
      limitExceeded: false,
      size: 1,
      items: [body],
    });
  }
  expect(await ok(accountAdmin.get('/account'))).toEqual(ownAccount);
});

it("finds a child's device under the child's id alone", async () => {
  const child = await addAccount(accountAdmin);
  const [own, theirs] = [
    await addDevice(accountAdmin),
    await addDevice(accountAdmin, child.id),
  ];
  await expectDocument(
    accountAdmin.get(`/${ownAccount.id}/devices/${own.id}`),
    own,
  );
  await expectDocument(accountAdmin.get(`/_/devices/${own.id}`), own);
  await expectDocument(
    accountAdmin.get(`/${child.id}/devices/${theirs.id}`),
    theirs,
  );
  await expectDocument(accountAdmin.get(`/_/devices/${theirs.id}`), {
    type: 'entityNotFoundExceptionInfo',
    httpErrorCode: 404,
    message: 'There is no such device.',
    kapuaErrorCode: 'ENTITY_NOT_FOUND',
    entityType: 'device',
    entityId: theirs.id,
  });
});

it('reaches a child only as far as the grants go', async () => {
  const child = await addAccount(accountAdmin);
  const reader = await member(server, ownAccount.id, 'read-users');
  const nobody = await member(server, ownAccount.id);
  const path = `/${child.id}/devices`;
  expect(await outcome(reader.get(path))).toBe('200');
  expect((await reader.post(path, { clientId: 'x' })).body).toMatchObject({
    type: 'subjectUnauthorizedExceptionInfo',
    httpErrorCode: 403,
    permission: { domain: 'device', action: 'write', targetScopeId: child.id },
  });
  expect(await outcome(reader.get('/_/accounts'))).toBe(
    '403 SUBJECT_UNAUTHORIZED',
  );
  expect(await outcome(reader.get('/_/credentials'))).toBe(
    '403 SUBJECT_UNAUTHORIZED',
  );
  expect(
    await outcome(
      reader.post('/_/accounts', accountFields({ name: child.name })),
    ),
  ).toBe('403 SUBJECT_UNAUTHORIZED');
  expect(await outcome(nobody.get('/_/devices'))).toBe(
    '403 SUBJECT_UNAUTHORIZED',
  );
  expect(await outcome(nobody.get(path))).toBe('404 ENTITY_NOT_FOUND');
  expect(
    await outcome(accountAdmin.put('/account', { expirationDate: LATER })),
  ).toBe('403 SUBJECT_UNAUTHORIZED');
});

it('gives a name to one of several simultaneous siblings, and to a cousin', async () => {
  const fields = accountFields();
  const answers = await Promise.all(
    [1, 2, 3].map(() => accountAdmin.post('/_/accounts', fields)),
  );
  answers.sort((one, other) => one.status - other.status);
  expect(answers.map(({ status }) => status)).toEqual([201, 409, 409]);
  expect(answers[1].body).toMatchObject({
    kapuaErrorCode: 'DUPLICATE_NAME',
    duplicatedName: fields.name,
  });
  expect(await namesAt('/_/accounts')).toEqual([fields.name]);
  await addAccount(accountAdmin, answers[0].body.id, fields);
});

it.each([
  [{ name: 'two words' }, 'illegalArgument', 'name'],
  [{ organizationEmail: 'office' }, 'illegalArgument', 'organizationEmail'],
  [{ organizationName: undefined }, 'illegalNullArgument', 'organizationName'],
  [{ expirationDate: 'soon' }, 'illegalArgument', 'expirationDate'],
])('refuses %j', async (fields, type, argumentName) => {
  expect(
    await accountAdmin.post('/_/accounts', accountFields(fields)),
  ).toMatchObject({
    status: 400,
    body: { type: `${type}ExceptionInfo`, argumentName },
  });
});

it('updates once for each optlock, and never renames', async () => {
  const account = await addAccount(accountAdmin, '_', {
    organizationCity: 'Vigo',
    description: 'Old',
  });
  const path = `/accounts/${account.id}`;
  const edit = {
    ...account,
    description: '',
    organization: { city: null, country: 'Spain' },
  };
  const updated = await ok(accountAdmin.put(path, edit));
  expect(updated.optlock).toBe(2);
  expect(updated.description).toBeUndefined();
  expect(updated.organization).toEqual({
    name: 'Tidal Meters',
    email: 'office@tidal.test',
    country: 'Spain',
  });
  expect(await outcome(accountAdmin.put(path, edit))).toBe(
    '409 OPTIMISTIC_LOCKING',
  );
  expect(await outcome(accountAdmin.put(path, { name: 'other' }))).toBe(
    '400 ILLEGAL_ARGUMENT',
  );
  expect(
    await outcome(accountAdmin.put(path, { organization: { email: 'x' } })),
  ).toBe('400 ILLEGAL_ARGUMENT');
  expect(await ok(accountAdmin.get(path))).toEqual(updated);
});

it.each([
  {},
  { plan: 'gold', everyware: { organization: { city: 7, email: 'none' } } },
])(
  'takes back a tenant with the metadata %j as it was read',
  async (metadata) => {
    const { id } = await makeTenant(server, {
      parent: ownAccount.id,
      name: 'Two Words & Co.',
      metadata,
    });
    const read = await ok(accountAdmin.get(`/_/accounts/${id}`));
    await ok(
      accountAdmin.put(`/_/accounts/${id}`, {
        ...read,
        organization: { ...read.organization, city: null },
      }),
    );
    const tenant = await ok(accountAdmin.get(`/tenant/${id}`));
    expect([tenant.name, tenant.metadata]).toEqual([
      'Two Words & Co.',
      metadata,
    ]);
  },
);

it('filters, sorts, pages and counts', async () => {
  const { id } = await addAccount(accountAdmin, '_', { name: 'pier-b' });
  await addAccount(accountAdmin, '_', { name: 'pier-a' });
  await addAccount(accountAdmin, '_', { name: 'dock' });
  await addAccount(accountAdmin, id, { name: 'pier-b1' });
  expect(await namesAt('/_/accounts?name=dock')).toEqual(['dock']);
  expect(await namesAt('/_/accounts?name=pier*')).toEqual([]);
  expect(await namesAt('/_/accounts?name=dock&matchTerm=pier')).toEqual([]);
  expect(
    await namesAt(
      '/_/accounts?recursive=true&matchTerm=pier&sortParam=name&sortDir=descending',
    ),
  ).toEqual(['pier-b1', 'pier-b', 'pier-a']);
  expect(
    await accountAdmin.post('/_/accounts/_query', {
      offset: 1,
      limit: 1,
      askTotalCount: true,
    }),
  ).toMatchObject({
    status: 200,
    body: {
      limitExceeded: true,
      size: 1,
      totalCount: 3,
      items: [{ name: 'pier-a' }],
    },
  });
  expect(await ok(accountAdmin.post('/_/accounts/_count'))).toEqual({
    count: 3,
  });
});

it('deletes an account with its users, but not with accounts or apps', async () => {
  const account = await addAccount(accountAdmin);
  const child = await addAccount(accountAdmin, account.id);
  const user = await member(server, account.id);
  const manager = await member(server, ownAccount.id, 'write-tenants');
  const remove = (by = accountAdmin) =>
    outcome(by.delete(`/_/accounts/${account.id}`));
  expect(await remove()).toBe('422 SERVICE_OPERATION_NOT_SUPPORTED');
  expect(await outcome(manager.delete(`/accounts/${child.id}`))).toBe('204');
  const app = await makeApp(server, { tenant: account.id });
  expect(await remove()).toBe('422 SERVICE_OPERATION_NOT_SUPPORTED');
  await ok(accountAdmin.delete(`/app/${app.id}`));
  expect(await remove(manager)).toBe('403 SUBJECT_UNAUTHORIZED');
  expect(await remove()).toBe('204');
  expect(await outcome(user.get('/user/profile'))).toBe('401 UNAUTHENTICATED');
  expect(await outcome(accountAdmin.delete(`/accounts/${ownAccount.id}`))).toBe(
    '403 SUBJECT_UNAUTHORIZED',
  );
});
