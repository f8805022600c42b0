import Kitsu from 'kitsu';
import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { ADMIN, useServer } from '../support/server.js';
import { external, makeJazerFixture, TOKEN, USER } from './support.js';

const server = useServer();

const kitsu = (headers) =>
  new Kitsu({
    baseURL: `${server.url}/users`,
    pluralize: false,
    camelCaseTypes: false,
    resourceCase: 'none',
    axiosOptions: { proxy: false },
    headers,
  });

describe('kitsu', () => {
  let app, api;
  beforeEach(async () => {
    const fixture = await makeJazerFixture(server);
    app = fixture.app;
    api = kitsu({ 'api-key': fixture.key, 'application-id': app.id });
  });

  it('creates, reads, changes and deletes a user', async () => {
    const made = await api.post(USER, { name: 'Runa', plan: { seats: 3 } });
    const { id } = made.data;
    expect(made.status).toBe(201);

    const { data: read } = await api.get(`${USER}/${id}`);
    await api.patch(USER, { ...read, name: 'Runa Holt' });
    const { data } = await api.patch(USER, { id, paid: true });
    expect(data).toEqual({ ...read, name: 'Runa Holt', paid: true });

    expect((await api.delete(USER, id)).status).toBe(204);
    await expect(api.get(`${USER}/${id}`)).rejects.toMatchObject({
      errors: [{ status: '404', code: 'not-found' }],
    });
  });

  it('searches', async () => {
    await api.post(USER, {});
    for (const seats of [1, 5, 7, 9])
      await api.post(USER, { name: `n${seats}`, plan: { seats } });
    const params = {
      filter: { plan: { seats: { gte: 5 } }, name: ['n1', 'n5', 'n9'] },
      sort: '-plan.seats',
      fields: { [USER]: 'name' },
      page: { offset: 1, limit: 1 },
    };
    const { meta, data } = await api.get(USER, { params });
    expect(meta.count).toBe(2);
    expect(data).toEqual([
      {
        type: USER,
        id: expect.any(String),
        name: 'n5',
        links: expect.any(Object),
      },
    ]);
  });

  it('logs a user in and out', async () => {
    const { data: user } = await api.post(USER, { name: 'Runa' });
    const { data: token } = await api.post(
      TOKEN,
      {},
      { headers: external(user.id) },
    );
    expect((await api.get(`${TOKEN}/${token.id}`)).data).toEqual(token);

    const params = { filter: { user: user.id }, include: 'user' };
    expect((await api.get(TOKEN, { params })).data).toMatchObject([
      { token: token.token, user: { data: { name: 'Runa' } } },
    ]);

    const own = kitsu({
      'api-key': app.publicKey,
      'application-id': app.id,
      Authorization: `Bearer ${token.token}`,
    });
    expect((await own.get(`${USER}/me`)).data).toEqual(user);
    await own.delete(TOKEN, token.id);
    await expect(own.get(`${USER}/me`)).rejects.toMatchObject({
      errors: [{ status: '401' }],
    });
  });
});

it("runs the manual's example with curl", async () => {
  const printed = await runBlocks(
    blocksIn(await readPage('docs/jazer.md'), 'sh'),
    {
      url: server.url,
      cwd: server.storage.dir,
      replace: { 'your admin password': ADMIN.password },
    },
  );
  expect(printed).toEqual([
    '',
    'Mira Lund\n1\n',
    'Mira Lund\n204\ninvalid-token\n',
  ]);
});
