import { all, makeApiKey, makeAppFixture } from '../support/access.js';
import { ok } from '../support/client.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const OLD = 'https://shop.test/callback';
const NEW = 'https://elsewhere.test/callback';

async function makeShop(fields) {
  const fixture = await makeAppFixture(server);
  const href = `/app/${fixture.app.id}`;
  await ok(
    server.admin.put(href, {
      redirectUris: [OLD],
      callbackUrl: '/welcome',
      ...fields,
    }),
  );
  return { ...fixture, href, builder: await fixture.staff(all('write-apps')) };
}

const change =
  (fields) =>
  (by, { href }) =>
    by.put(href, fields);
const join =
  (fields) =>
  (by, { app }) =>
    by.post('/app', { name: 'Joined', pool: app.pool, ...fields });

it.each(
  [
    ['a redirect URI', change({ redirectUris: [OLD, NEW] })],
    [
      "a third party's redirect URI",
      change({ redirectUris: [NEW] }),
      { thirdParty: true },
    ],
    ['a callback', change({ callbackUrl: NEW })],
    [
      "a callback's host",
      (by, { app }) =>
        by.patch(`/api/v1/apps/${app.slug}`, {
          app: { domain: 'elsewhere.test' },
        }),
    ],
    ['a new app with a redirect URI', join({ redirectUris: [NEW] })],
    ['the device flow', change({ allowDeviceFlow: true })],
    [
      'the device flow with no secret',
      change({ publicClient: true }),
      { allowDeviceFlow: true },
    ],
    ['a new app with the device flow', join({ allowDeviceFlow: true })],
    ['a new app with a callback', join({ callbackUrl: NEW })],
  ].map(([what, send, fields]) => [what, { send, fields }]),
)(
  "takes write-users to get a pool's logins by %s",
  async (what, { send, fields }) => {
    const shop = await makeShop(fields);
    // The host is set through the Userms API, which refuses with 401.
    expect((await send(shop.builder, shop)).status).toBe(
      what === "a callback's host" ? 401 : 403,
    );
    await ok(send(await shop.staff(all('write-apps', 'write-users')), shop));
  },
);

it('refuses a limited key, which would get logins stronger than itself', async () => {
  const shop = await makeShop();
  const privileges = all('write-apps', 'write-users');
  const key = await makeApiKey(server, await shop.staff(privileges), {
    privileges,
  });
  await ok(change({ name: 'Renamed' })(key, shop));
  expect(await change({ callbackUrl: NEW })(key, shop)).toMatchObject(
    refusal(403, 'forbidden'),
  );
});

it('takes only write-apps where no login goes anywhere new unasked', async () => {
  const shop = await makeShop();
  const { builder } = shop;
  for (const send of [
    change({ name: 'Renamed', redirectUris: [OLD], callbackUrl: '/welcome' }),
    change({ redirectUris: [], callbackUrl: null }),
    join({ pool: undefined, redirectUris: [NEW] }),
  ])
    await ok(send(builder, shop));
  const { id } = await ok(
    join({ thirdParty: true, redirectUris: [NEW] })(builder, shop),
  );
  expect(await builder.put(`/app/${id}`, { thirdParty: false })).toMatchObject(
    refusal(403, 'forbidden'),
  );
});
