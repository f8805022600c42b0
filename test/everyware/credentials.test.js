import { setTimeout as sleep } from 'node:timers/promises';
import { makeApiKey } from '../support/access.js';
import { ok } from '../support/client.js';
import { newEmail, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  addAccount,
  addKey,
  addPassword,
  addUser,
  entity,
  LATER,
  logIn,
  member,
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

describe('credentials', () => {
  const byKey = (apiKey) =>
    outcome(server.anyone.post('/authentication/apikey', { apiKey }));

  it('show an API key once, and can disable and delete it', async () => {
    const user = await addUser(accountAdmin);
    const { credentialKey, ...key } = await addKey(accountAdmin, user, {
      credentialStatus: 'ENABLED',
      expirationDate: LATER,
    });
    expect(key).toEqual({
      ...entity('credential', ownAccount.id, accountAdmin.user.id),
      userId: user.id,
      credentialType: 'API_KEY',
      status: 'ENABLED',
      expirationDate: LATER,
      loginFailures: 0,
    });
    const path = `/_/credentials/${key.id}`;
    expect(await ok(accountAdmin.get(path))).toEqual(key);
    expect(await byKey(credentialKey)).toBe('200');
    expect(
      await ok(accountAdmin.put(path, { ...key, status: 'DISABLED' })),
    ).toMatchObject({ status: 'DISABLED', optlock: 2 });
    expect(await byKey(credentialKey)).toBe('401');
    expect(await outcome(accountAdmin.put(path, key))).toBe(STALE);
    await ok(accountAdmin.put(path, { status: 'ENABLED' }));
    expect(await byKey(credentialKey)).toBe('200');
    expect(await outcome(accountAdmin.delete(path))).toBe('204');
    expect(await byKey(credentialKey)).toBe('401');
  });

  it('allow one password a user, which a manager can reset and delete', async () => {
    const user = await addUser(accountAdmin);
    const path = `/_/users/${user.id}/credentials`;
    const add = (credentialKey, credentialType = 'PASSWORD') =>
      outcome(accountAdmin.post(path, { credentialType, credentialKey }));
    expect(await add('short')).toBe('400 PASSWORD_INVALID_LENGTH');
    expect(await add(undefined)).toBe('400 ILLEGAL_NULL_ARGUMENT');
    expect(await add(PASSWORD, 'API_KEY')).toBe(ILLEGAL);
    expect(await add(PASSWORD)).toBe('201');
    expect(await add(PASSWORD)).toBe('409 DUPLICATED_PASSWORD_CREDENTIAL');

    const newPassword = 'nine slow herons';
    expect(
      await outcome(
        accountAdmin.post(`${path}/password/_reset`, { newPassword }),
      ),
    ).toBe('204');
    expect(await outcome(logIn(server, user.name, newPassword))).toBe('200');
    const [id] = await listed(path);
    expect(
      await outcome(
        accountAdmin.put(`/_/credentials/${id}`, { credentialKey: PASSWORD }),
      ),
    ).toBe(ILLEGAL);
    await ok(accountAdmin.delete(`/_/credentials/${id}`));
    expect(await outcome(logIn(server, user.name, newPassword))).toBe('401');
  });

  it('are sorted and paged across both types', async () => {
    const user = await addUser(accountAdmin);
    const ids = [
      await addKey(accountAdmin, user),
      await addPassword(accountAdmin, user),
      await addKey(accountAdmin, user, { expirationDate: LATER }),
    ].map(({ id }) => id);
    const path = `/_/credentials?userId=${user.id}`;
    expect(await listed(path)).toEqual(ids);
    expect(await listed(`${path}&offset=1&limit=1`)).toEqual([ids[1]]);
    expect(await listed(`${path}&sortParam=credentialType`)).toEqual([
      ids[0],
      ids[2],
      ids[1],
    ]);
    expect(
      await listed(`${path}&sortParam=expirationDate&sortDir=DESCENDING`),
    ).toEqual(ids.toReversed());
    expect(await listed(`${path}&offset=3`)).toEqual([]);
  });

  it('take the tokens of an API key along when it is made to expire', async () => {
    const { id, credentialKey: apiKey } = await addKey(
      accountAdmin,
      await addUser(accountAdmin),
    );
    const login = await ok(
      server.anyone.post('/authentication/apikey', { apiKey }),
    );
    const { tokenId, refreshToken } = login;
    const end = Date.now() + 1500;
    await ok(
      accountAdmin.put(`/_/credentials/${id}`, {
        expirationDate: new Date(end),
      }),
    );
    await sleep(end - Date.now() + 50);
    expect(await outcome(server.as(tokenId).get('/user/profile'))).toBe(
      '401 UNAUTHENTICATED',
    );
    expect(
      await outcome(
        server.anyone.post('/authentication/refresh', {
          tokenId,
          refreshToken,
        }),
      ),
    ).toBe('401 REFRESH_ERROR');
  });

  it("do not let a limited key's token shed its limits", async () => {
    const { id, key: apiKey } = await makeApiKey(
      server,
      { ...accountAdmin, href: `/user/${accountAdmin.user.id}` },
      { expiresAt: LATER },
    );
    const { tokenId } = await ok(
      server.anyone.post('/authentication/apikey', { apiKey }),
    );
    const limited = server.as(tokenId);
    const own = `/_/users/${accountAdmin.user.id}`;
    for (const answer of [
      await limited.put(`/_/credentials/${id}`, { expirationDate: null }),
      await limited.post(`${own}/credentials`, { credentialType: 'API_KEY' }),
      await limited.post(`${own}/credentials/password/_reset`, {
        newPassword: 'nine slow herons',
      }),
      await limited.put(own, { email: newEmail() }),
      await limited.put('/user/profile', { email: newEmail() }),
    ]) {
      expect(await outcome(answer)).toBe('403 SUBJECT_UNAUTHORIZED');
    }
  });

  it('let nobody log in as a user with more privileges', async () => {
    const manager = await member(server, ownAccount.id, 'write-users');
    for (const answer of [
      await manager.post('/_/credentials', {
        userId: accountAdmin.user.id,
        credentialType: 'API_KEY',
      }),
      await manager.post(
        `/_/users/${accountAdmin.user.id}/credentials/password/_reset`,
        { newPassword: 'nine slow herons' },
      ),
      await manager.delete(`/_/credentials/${accountAdmin.password.id}`),
      await manager.put(`/_/users/${accountAdmin.user.id}`, {
        email: newEmail(),
      }),
    ]) {
      expect(await outcome(answer)).toBe('403 SUBJECT_UNAUTHORIZED');
    }
  });
});
