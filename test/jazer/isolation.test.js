import { NO_ID } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeAdmin } from '../support/make.js';
import { listRoutes } from '../support/routes.js';
import { ADMIN, useServer } from '../support/server.js';
import { dump, snapshot } from '../support/snapshot.js';
import {
  external,
  failure,
  jazer,
  makeJazerFixture,
  TOKENS,
  userDocument,
  USERS,
} from './support.js';

const server = useServer();

/** Each route, as a request about a user and a token. */
const requests = {
  [`GET ${USERS}`]: (by, { user }) => by.get(`${USERS}?filter[id]=${user}`),
  [`POST ${USERS}`]: (by) => by.post(USERS, userDocument()),
  [`GET ${USERS}/:id`]: (by, { user }) => by.get(`${USERS}/${user}`),
  [`PATCH ${USERS}/:id`]: (by, { user }) =>
    by.change(user, { name: 'Changed' }),
  [`DELETE ${USERS}/:id`]: (by, { user }) => by.delete(`${USERS}/${user}`),
  [`GET ${TOKENS}`]: (by, { user }) => by.get(`${TOKENS}?filter[user]=${user}`),
  [`POST ${TOKENS}`]: (by, { user }) =>
    by.post(TOKENS, undefined, external(user)),
  [`GET ${TOKENS}/:id`]: (by, { token }) => by.get(`${TOKENS}/${token}`),
  [`DELETE ${TOKENS}/:id`]: (by, { token }) => by.delete(`${TOKENS}/${token}`),
};
const UNKNOWN = { user: NO_ID, token: NO_ID };

let target, ids, strangers;
beforeAll(async () => {
  target = await makeJazerFixture(server);
  const user = await target.api.addUser({ name: 'Private' });
  ids = { user: user.id, token: (await target.api.addToken(user)).id };

  const abroad = await makeJazerFixture(server);
  const sibling = await makeJazerFixture(server, { tenant: target.tenant.id });
  const { attributes } = await sibling.api.addToken(
    await sibling.api.addUser(),
  );
  const { app } = sibling;
  strangers = [
    [(await makeAdmin(server, abroad.tenant)).token, abroad.app.id],
    [abroad.app.secretKey, abroad.app.id],
    ...[app.secretKey, app.publicKey, sibling.key, attributes.token].map(
      (key) => [key, app.id],
    ),
  ];
});

/** Any request may note that its key was used. */
async function contents() {
  const tables = await dump(server.storage);
  return {
    ...tables,
    app_key: tables.app_key.map((row) => ({ ...row, lastUsedAt: null })),
  };
}

const seen = ({ status, text }) => ({
  status,
  text: text.replaceAll(ids.user, NO_ID),
});

it('tries every route, and each needs a key', async () => {
  const routes = (await listRoutes('jazer')).filter(
    ({ method }) => method !== 'HEAD',
  );
  expect(
    routes.map(({ who, method, url }) => `${who} ${method} ${url}`).toSorted(),
  ).toEqual(
    Object.keys(requests)
      .map((route) => `authenticated ${route}`)
      .toSorted(),
  );
});

describe.each(Object.entries(requests))('%s', (route, request) => {
  it('works for the owner', async () => {
    const restore = await snapshot(server.storage);
    const body = await ok(request(target.api, ids));
    expect(body?.meta?.count ?? 1).toBe(1);
    await restore();
  });

  it('answers 401 to no key, a bad key and the login cookie', async () => {
    const { accessToken } = await ok(
      server.anyone.post('/session', {
        identifier: 'admin',
        password: ADMIN.password,
        carrier: 'key',
      }),
    );
    const browser = {
      cookie: `hallpass_session=${accessToken}`,
      origin: server.url,
    };
    for (const key of [undefined, 'k'.repeat(80), 'not.a.token']) {
      expect(
        await request(jazer(server, key, target.app.id, browser), ids),
      ).toMatchObject(failure(401));
    }
  });

  it('answers a stranger who names the app as if it did not exist', async () => {
    const before = await contents();
    for (const [key] of strangers) {
      const response = await request(jazer(server, key, target.app.id), ids);
      expect(response).toMatchObject(
        failure(404, { header: 'application-id' }),
      );
      expect(seen(response)).toEqual(
        seen(await request(jazer(server, key, NO_ID), UNKNOWN)),
      );
    }
    expect(await contents()).toEqual(before);
  });

  if (route === `POST ${USERS}`) return;

  it("shows nothing of it in another app, even to the root's admin", async () => {
    const before = await contents();
    for (const [key, appId] of [
      ...strangers,
      [server.admin.token, strangers.at(-1)[1]],
    ]) {
      const by = jazer(server, key, appId);
      expect(seen(await request(by, ids))).toEqual(
        seen(await request(by, UNKNOWN)),
      );
    }
    expect(await contents()).toEqual(before);
  });
});
