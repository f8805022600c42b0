import { ok } from '../support/client.js';
import { makeApp, makeUser, newEmail, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  addAccount,
  addDevice,
  addKey,
  addUser,
  entity,
  LATER,
  logIn,
  member,
  newName,
  outcome,
} from './make.js';

const server = useServer();
const ILLEGAL = '400 ILLEGAL_ARGUMENT';
const STALE = '409 OPTIMISTIC_LOCKING';
let ownAccount, accountAdmin;

beforeEach(async () => {
  ownAccount = await addAccount(server.admin);
  accountAdmin = await member(server, ownAccount.id, 'admin');
});

const listed = async (path, field = 'id') =>
  (await ok(accountAdmin.get(path))).items.map((item) => item[field]);

describe('users', () => {
  it('are made, read, changed and deleted', async () => {
    const fields = {
      name: newName(),
      displayName: 'Ines Faro',
      email: newEmail(),
      phoneNumber: '+351210000017',
      status: 'DISABLED',
      description: 'Night shift',
      expirationDate: LATER,
      tagIds: ['night'],
    };
    const { status, body } = await accountAdmin.post('/_/users', fields);
    expect(status).toBe(201);
    expect(body).toEqual({
      ...entity('user', ownAccount.id, accountAdmin.user.id),
      ...fields,
      userType: 'INTERNAL',
    });
    const path = `/_/users/${body.id}`;
    expect(await ok(accountAdmin.get(path))).toEqual(body);

    const email = newEmail();
    const updated = await ok(
      accountAdmin.put(path, {
        ...body,
        email,
        phoneNumber: '',
        status: 'ENABLED',
        expirationDate: null,
      }),
    );
    expect(updated).toMatchObject({
      email,
      status: 'ENABLED',
      displayName: 'Ines Faro',
    });
    expect([updated.phoneNumber, updated.expirationDate]).toEqual([
      undefined,
      undefined,
    ]);
    expect(await outcome(accountAdmin.put(path, body))).toBe(STALE);
    expect(await outcome(accountAdmin.put(path, updated))).toBe('200');
    expect(await outcome(accountAdmin.delete(path))).toBe('204');
    expect(await outcome(accountAdmin.get(path))).toBe('404 ENTITY_NOT_FOUND');
  });

  it.each(['EXTERNAL', 'DEVICE'])('keep the type %s', async (userType) => {
    const user = await addUser(accountAdmin, '_', {
      userType,
      externalId: 'idp-81',
    });
    expect(user).toMatchObject({ userType, externalId: 'idp-81' });
    expect(await outcome(accountAdmin.put(`/_/users/${user.id}`, user))).toBe(
      '200',
    );
    expect(
      await outcome(
        accountAdmin.put(`/_/users/${user.id}`, { userType: 'INTERNAL' }),
      ),
    ).toBe(ILLEGAL);
    expect(await listed('/_/users')).toContain(user.id);
  });

  it('cannot share a name or an address, and a refusal changes nothing', async () => {
    const first = await addUser(server.admin, '_', { email: newEmail() });
    const user = await addUser(accountAdmin);
    expect(
      (await accountAdmin.post('/_/users', { name: first.name })).body,
    ).toMatchObject({
      httpErrorCode: 409,
      kapuaErrorCode: 'DUPLICATE_NAME',
      duplicatedName: first.name,
    });
    const path = `/_/users/${user.id}`;
    expect(
      await outcome(
        accountAdmin.put(path, { displayName: 'New', email: first.email }),
      ),
    ).toBe('409 ENTITY_UNIQUENESS');
    expect(await ok(accountAdmin.get(path))).toEqual(user);
  });

  it.each([
    ['name', 'ab'],
    ['name', '-ab'],
    ['email', 'nobody'],
    ['phoneNumber', '12'],
    ['status', 'ASLEEP'],
    ['displayName', 5],
    ['groupIds', ['g']],
    ['colour', 'red'],
  ])('refuse the %s %j', async (argumentName, value) => {
    const { id } = await addUser(accountAdmin);
    const refusal = { status: 400, body: { argumentName } };
    expect(
      await accountAdmin.post('/_/users', {
        name: newName(),
        [argumentName]: value,
      }),
    ).toMatchObject(refusal);
    expect(
      await accountAdmin.put(`/_/users/${id}`, { [argumentName]: value }),
    ).toMatchObject(refusal);
  });

  it('cannot disable or delete themselves', async () => {
    const path = `/_/users/${accountAdmin.user.id}`;
    expect(await outcome(accountAdmin.put(path, { status: 'DISABLED' }))).toBe(
      ILLEGAL,
    );
    expect(await outcome(accountAdmin.delete(path))).toBe(ILLEGAL);
  });

  it('lose nothing that another API gave them', async () => {
    const { id, href, email } = await makeUser(server, {
      tenant: ownAccount.id,
      givenName: 'Odile',
      tags: ['crew'],
      attributes: { description: { long: true }, seats: 4 },
    });
    const before = await ok(accountAdmin.get(href));
    const read = await ok(accountAdmin.get(`/_/users/${id}`));
    expect(read.name).toBe(email);
    expect(await listed(`/_/users?name=${email}`)).toEqual([id]);
    await ok(
      accountAdmin.put(`/_/users/${id}`, { ...read, description: null }),
    );
    const after = await ok(accountAdmin.get(href));
    for (const field of [
      'nickname',
      'givenName',
      'tags',
      'attributes',
      'email',
      'hasPassword',
    ]) {
      expect(after[field]).toEqual(before[field]);
    }
  });

  it("are neither devices nor an app's users", async () => {
    const device = await addDevice(accountAdmin);
    const appUser = await makeUser(server, {
      app: (await makeApp(server, { tenant: ownAccount.id })).id,
    });
    expect(await listed('/_/users')).toEqual([accountAdmin.user.id]);
    expect(await listed('/_/devices')).toEqual([device.id]);
    expect(await listed('/_/credentials')).toEqual([accountAdmin.password.id]);
    for (const path of [
      `users/${device.id}`,
      `users/${appUser.id}`,
      `devices/${accountAdmin.user.id}`,
    ]) {
      expect(await outcome(accountAdmin.delete(`/_/${path}`))).toBe(
        '404 ENTITY_NOT_FOUND',
      );
    }
  });

  it('are found and sorted', async () => {
    const stem = newName();
    const b = await addUser(accountAdmin, '_', {
      name: `${stem}b`,
      tagIds: ['t'],
      status: 'DISABLED',
    });
    const a = await addUser(accountAdmin, '_', {
      name: `${stem}a`,
      displayName: 'Ola Brink',
    });
    expect(await listed(`/_/users?matchTerm=${stem}&sortParam=name`)).toEqual([
      a.id,
      b.id,
    ]);
    expect(
      await listed(
        `/_/users?matchTerm=${stem}&sortParam=status&sortDir=DESCENDING`,
      ),
    ).toEqual([a.id, b.id]);
    expect(await listed('/_/users?matchTerm=brink')).toEqual([a.id]);
    expect(await listed(`/_/users?name=${a.name}`)).toEqual([a.id]);
    expect(await listed('/_/users?tagId=t')).toEqual([b.id]);
  });

  it('need a privilege to remove their own address', async () => {
    const me = await member(server, ownAccount.id);
    const email = newEmail();
    await ok(accountAdmin.put(`/_/users/${me.user.id}`, { email }));
    expect(await outcome(me.put('/user/profile', { email: null }))).toBe(
      '403 SUBJECT_UNAUTHORIZED',
    );
    expect(await ok(me.get('/user/profile'))).toMatchObject({ email });
  });

  it('edit their own profile and password with no privilege', async () => {
    const me = await member(server, ownAccount.id);
    const profile = await ok(me.get('/user/profile'));
    expect(profile).toEqual({
      type: 'userProfile',
      name: me.user.name,
      optlock: expect.any(Number),
    });
    expect(
      await ok(me.put('/v1/user/profile', { ...profile, displayName: 'Me' })),
    ).toMatchObject({ displayName: 'Me' });
    expect(await outcome(me.put('/user/profile', profile))).toBe(STALE);
    expect(await outcome(me.put('/user/profile', { email: newEmail() }))).toBe(
      '403 SUBJECT_UNAUTHORIZED',
    );

    const newPassword = 'nine slow herons';
    const change = (currentPassword) =>
      me.post('/user/credentials/password', { currentPassword, newPassword });
    expect(await outcome(change('not the one'))).toBe(ILLEGAL);
    expect(
      await outcome(
        me.post(`/_/users/${me.user.id}/credentials/password/_reset`, {
          newPassword,
        }),
      ),
    ).toBe('403 SUBJECT_UNAUTHORIZED');
    expect(await outcome(change(undefined))).toBe('400 ILLEGAL_NULL_ARGUMENT');
    expect(await change(PASSWORD)).toMatchObject({
      status: 200,
      body: { id: me.password.id, credentialType: 'PASSWORD', optlock: 2 },
    });
    expect(await outcome(logIn(server, me.user.name, newPassword))).toBe('200');
  });
});

describe('devices', () => {
  it('keep their registry fields beside other attributes', async () => {
    const fields = {
      clientId: 'buoy 4',
      displayName: 'Outer buoy',
      serialNumber: 'SN-4',
      customAttribute5: 'red',
      extendedProperties: [{ groupName: 'radio', name: 'band', value: '868' }],
    };
    const device = await addDevice(accountAdmin, '_', {
      ...fields,
      groupId: null,
    });
    expect(device).toEqual({
      ...entity('device', ownAccount.id, accountAdmin.user.id),
      ...fields,
      status: 'ENABLED',
      tagIds: [],
    });
    const href = `/user/${device.id}`;
    const { attributes } = await ok(accountAdmin.get(href));
    await ok(
      accountAdmin.put(href, {
        attributes: { ...attributes, depth: 9, imei: 35 },
      }),
    );

    const path = `/_/devices/${device.id}`;
    expect(await outcome(accountAdmin.put(path, device))).toBe(STALE);
    await ok(
      accountAdmin.put(path, {
        ...(await ok(accountAdmin.get(path))),
        imei: null,
        customAttribute5: null,
        osVersion: '6.1',
      }),
    );
    expect((await ok(accountAdmin.get(href))).attributes).toEqual({
      ...attributes,
      depth: 9,
      imei: 35,
      customAttribute5: undefined,
      osVersion: '6.1',
    });
    expect(await outcome(accountAdmin.put(path, { clientId: 'other' }))).toBe(
      ILLEGAL,
    );
    expect(
      await outcome(accountAdmin.put(path, { extendedProperties: [3] })),
    ).toBe(ILLEGAL);
    expect(await outcome(accountAdmin.put(path, { imei: 3 }))).toBe(ILLEGAL);
  });

  it('lose their logins when they are disabled or deleted', async () => {
    const device = await addDevice(accountAdmin);
    const path = `/_/devices/${device.id}`;
    const own = server.as((await addKey(accountAdmin, device)).credentialKey);
    await ok(accountAdmin.put(path, { status: 'DISABLED' }));
    expect(await outcome(own.get(path))).toBe('401 UNAUTHENTICATED');
    await ok(accountAdmin.put(path, { status: 'ENABLED' }));
    expect(await outcome(own.get(path))).toBe('200');
    expect(await accountAdmin.delete(path)).toMatchObject({
      status: 204,
      text: '',
    });
    expect(await outcome(own.get(path))).toBe('401 UNAUTHENTICATED');
    expect(await outcome(accountAdmin.get(path))).toBe('404 ENTITY_NOT_FOUND');
  });

  it('have a client id that is unique in their account', async () => {
    const { clientId, id } = await addDevice(accountAdmin);
    expect(await outcome(accountAdmin.post('/_/devices', { clientId }))).toBe(
      '409 DUPLICATE_NAME',
    );
    await addDevice(accountAdmin, (await addAccount(accountAdmin)).id, {
      clientId,
    });
    expect(await listed(`/_/devices?clientId=${clientId}`)).toEqual([id]);
    expect(await listed('/_/devices?connectionStatus=CONNECTED')).toEqual([]);
  });

  it('come 50 to a page, or as many as are asked for', async () => {
    const names = Array.from({ length: 205 }, (_, i) => `d${1000 + i}`);
    for (const clientId of names)
      await addDevice(accountAdmin, '_', { clientId });
    expect(await ok(accountAdmin.get('/_/devices'))).toMatchObject({
      type: 'deviceListResult',
      size: 50,
      limitExceeded: true,
    });
    expect(await listed('/_/devices?offset=2&limit=202', 'clientId')).toEqual(
      names.slice(2, 204),
    );
    expect(
      await listed(
        '/_/devices?limit=9999&sortParam=clientId&sortDir=DESCENDING',
        'clientId',
      ),
    ).toEqual(names.toReversed());
    expect(await ok(accountAdmin.get('/_/devices?offset=155'))).toMatchObject({
      size: 50,
      limitExceeded: false,
    });
    expect(
      await ok(accountAdmin.post('/_/devices/_count', { matchTerm: 'd12' })),
    ).toEqual({ count: 5 });
  }, 90_000);
});
