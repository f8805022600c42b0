import { ok } from '../support/client.js';
import { makeUser } from '../support/make.js';
import { useServer } from '../support/server.js';
import {
  addApp,
  addAppUser,
  addEnterprise,
  invalid,
  JSON_TYPE,
  newName,
  oid,
  REFUSED,
  V1,
} from './support.js';

const server = useServer();
const namesIn = (things) => things.map(({ name }) => name);

describe('an enterprise', () => {
  const create = (caller, enterprise) =>
    caller.post(`${V1}/enterprises`, { enterprise });

  it('is made, listed and read with every field', async () => {
    const { admin } = await addEnterprise(server);
    const made = await create(admin, {
      name: 'Pão & Mel',
      twitter_id: 'bird',
      twitter_key: 'seed',
    });
    expect(made).toMatchObject({ status: 201, headers: JSON_TYPE });
    const enterprise = {
      id: oid,
      name: 'Pão & Mel',
      domain: null,
      home_url: null,
      _slugs: ['pao-mel'],
      facebook_id: null,
      facebook_key: null,
      google_oauth2_id: null,
      google_oauth2_key: null,
      linkedin_id: null,
      linkedin_key: null,
      github_id: null,
      github_key: null,
      twitter_id: 'bird',
      twitter_key: 'seed',
    };
    expect(made.body).toEqual({ enterprise });
    const listed = await admin.get(`${V1}/enterprises?page=2&page_size=1`);
    expect(listed).toMatchObject({ status: 200, headers: JSON_TYPE });
    expect(listed.body).toEqual({ enterprises: [enterprise] });
    for (const name of ['pao-mel', made.body.enterprise.id.$oid]) {
      expect(await ok(admin.get(`${V1}/enterprises/${name}`))).toEqual(
        made.body,
      );
    }
  });

  it('is listed 25 to a page, and the root is not one', async () => {
    const { admin } = await addEnterprise(server);
    for (let count = 0; count < 25; count++)
      await ok(create(admin, { name: newName() }));
    expect((await ok(admin.get(`${V1}/enterprises`))).enterprises).toHaveLength(
      25,
    );
    expect(
      (await ok(admin.get(`${V1}/enterprises?page=2`))).enterprises,
    ).toHaveLength(1);
    expect(
      namesIn((await ok(server.admin.get(`${V1}/enterprises`))).enterprises),
    ).not.toContain('Root');
    expect((await ok(server.admin.get('/tenant?root=true'))).total).toBe(1);
  });

  it.each(['patch', 'put'])('keeps what a %s leaves out', async (method) => {
    const { id, href, admin } = await addEnterprise(server, {
      google_oauth2_id: 'g',
      google_oauth2_key: 'hush',
    });
    await ok(
      admin.put(`/tenant/${id}`, {
        description: 'Bakers',
        metadata: { plan: 'gold', userms: { home_url: 7 } },
      }),
    );
    const { enterprise } = await ok(admin.get(href));
    const changed = await admin[method](href, {
      enterprise: { domain: 'http://bakers.test' },
    });
    expect(changed).toMatchObject({ status: 200, headers: JSON_TYPE });
    expect(changed.body).toEqual({
      enterprise: { ...enterprise, domain: 'http://bakers.test' },
    });
    await ok(admin[method](href, changed.body));
    expect(await ok(admin.get(`/tenant/${id}`))).toMatchObject({
      description: 'Bakers',
      metadata: {
        plan: 'gold',
        userms: { home_url: 7, domain: 'http://bakers.test' },
      },
      providers: { google: { clientId: 'g', clientSecret: 'hush' } },
    });
  });

  it('hides secrets from a reader, whose copy erases none', async () => {
    const { id, href, admin } = await addEnterprise(server, {
      github_id: 'cat',
      github_key: 'hush',
      facebook_key: 'lone',
    });
    const reader = await makeUser(server, {
      tenant: id,
      privileges: { '*': ['read-tenants'] },
    });
    const copy = await ok(reader.get(href));
    expect(copy.enterprise).toMatchObject({
      github_id: 'cat',
      github_key: null,
      facebook_key: null,
    });
    const { text } = await reader.get(`${V1}/enterprises`);
    expect(text).toContain('"github_id":"cat"');
    expect(text).not.toContain('hush');
    expect(await reader.put(href, copy)).toMatchObject(REFUSED);
    expect((await ok(admin.put(href, copy))).enterprise).toMatchObject({
      github_key: 'hush',
      facebook_key: 'lone',
    });
  });

  it('loses a secret that is blanked, or cleared with its id', async () => {
    const { href, admin } = await addEnterprise(server, {
      github_id: 'cat',
      github_key: 'a',
      linkedin_id: 'in',
      linkedin_key: 'b',
    });
    const { enterprise } = await ok(
      admin.patch(href, {
        enterprise: { github_key: '', linkedin_id: null, linkedin_key: null },
      }),
    );
    expect(enterprise).toMatchObject({
      github_id: 'cat',
      github_key: null,
      linkedin_id: null,
      linkedin_key: null,
    });
  });

  it("cannot take a sibling's name, even in a race", async () => {
    const { admin } = await addEnterprise(server);
    const name = newName();
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => create(admin, { name })),
    );
    expect(answers.map(({ status }) => status).toSorted()).toEqual([
      201, 422, 422, 422,
    ]);
    const { enterprise } = await ok(
      create(admin, { name: `${name.slice(0, 5)}*` }),
    );
    const href = `${V1}/enterprises/${enterprise.id.$oid}`;
    expect(
      await admin.patch(href, { enterprise: { name, domain: 'x.test' } }),
    ).toMatchObject(invalid('name', 'is in use.'));
    expect(await ok(admin.get(href))).toEqual({ enterprise });
    expect(
      (await ok(create(server.admin, { name }))).enterprise._slugs[0],
    ).toMatch(`${name}-`);
  });

  it('is deleted with its contents by an admin, and only empty by a lesser client', async () => {
    const full = await addEnterprise(server);
    const app = await addApp(server, full);
    const writer = await makeUser(server, {
      privileges: { '*': ['write-tenants'] },
    });
    const { enterprise } = await ok(create(writer, { name: newName() }));
    expect(
      (await writer.delete(`${V1}/enterprises/${enterprise._slugs[0]}`)).status,
    ).toBe(204);
    expect(await writer.delete(full.href)).toMatchObject(REFUSED);
    expect(await full.admin.delete(full.href)).toMatchObject(REFUSED);
    expect(await server.admin.delete(full.href)).toMatchObject({
      status: 204,
      text: '',
    });
    expect(await app.get(app.href)).toMatchObject(REFUSED);
  });

  it.each([
    [{}, 'name'],
    [{ name: ['a'] }, 'name'],
    [{ name: 'a', twitter_key: 'k'.repeat(1001) }, 'twitter_key'],
    ['text', 'enterprise'],
  ])('refuses bad input %#', async (fields, attribute) => {
    expect(await create(server.admin, fields)).toMatchObject(
      invalid(attribute),
    );
  });
});

describe('an app', () => {
  let enterprise;
  beforeAll(async () => {
    enterprise = await addEnterprise(server);
  });
  const create = (caller, app) =>
    caller.post(`${V1}/apps`, {
      app: { enterprise_id: enterprise.slug, ...app },
    });

  it('is made and listed with its token and its enterprise', async () => {
    const { id, slug, admin } = await addEnterprise(server);
    const fields = {
      name: 'Horta 3',
      domain: 'horta.test',
      callback: 'http://horta.test/back',
    };
    const made = await create(admin, { ...fields, enterprise_id: slug });
    expect(made).toMatchObject({
      status: 201,
      headers: { ...JSON_TYPE, location: `${V1}/apps/horta-3` },
    });
    const secretKey = made.body.app.api_token.token;
    expect(secretKey).toMatch(/^\w{80}$/);
    const app = {
      ...fields,
      api_token: { _id: oid, app_id: oid, role: 'client', token: secretKey },
      enterprise: { id: { $oid: id }, name: slug, slug },
    };
    expect(made.body).toEqual({ app });
    for (const listed of [
      await admin.get(`${V1}/apps?page=1&page_size=5`),
      await server.anyone.get(`${V1}/apps?token=${admin.token}`),
      await server.anyone.get(`${V1}/apps?token=${secretKey}`),
      await server.admin.get(`${V1}/apps?app[enterprise_id]=${slug}`),
    ]) {
      expect(listed).toMatchObject({ status: 200, headers: JSON_TYPE });
      expect(listed.body).toEqual({ apps: [made.body.app] });
    }
    expect(await ok(admin.get(`${V1}/apps?page=2`))).toEqual({ apps: [] });
    expect(await ok(server.as(secretKey).get(`${V1}/apps?page=2`))).toEqual({
      apps: [],
    });
  });

  it.each(['patch', 'put'])(
    'takes a %s from its own token, and keeps the rest',
    async (method) => {
      const own = await addApp(server, enterprise, {
        domain: 'a.test',
        callback: '/old',
      });
      await ok(
        server.admin.put(`/app/${own.id}`, {
          allowSignUp: false,
          metadata: { tier: 2, userms: { domain: 'a.test' } },
        }),
      );
      const { app } = await ok(own.get(own.href));
      const changed = await server.anyone[method](
        `${own.href}?token=${own.token}`,
        { app: { callback: 'http://a.test/new' } },
      );
      expect(changed).toMatchObject({ status: 200, headers: JSON_TYPE });
      expect(changed.body).toEqual({
        app: { ...app, callback: 'http://a.test/new' },
      });
      expect(await ok(own[method](own.href, changed.body))).toEqual(
        changed.body,
      );
      expect(await ok(server.admin.get(`/app/${own.id}`))).toMatchObject({
        allowSignUp: false,
        metadata: { tier: 2 },
      });
    },
  );

  it('is deleted with its users by its own token, or by an admin', async () => {
    for (const tokenOf of [(app) => app.token, () => enterprise.admin.token]) {
      const app = await addApp(server, enterprise);
      const user = await addAppUser(app);
      expect(
        await server.anyone.delete(`${app.href}?token=${tokenOf(app)}`),
      ).toMatchObject({ status: 204, text: '' });
      expect((await server.admin.get(app.href)).status).toBe(404);
      expect((await server.admin.get(user.href)).status).toBe(404);
    }
  });

  it('shows a weaker key only itself, and lets it change nothing', async () => {
    const app = await addApp(server, enterprise);
    const { publicKey } = await ok(server.admin.get(`/app/${app.id}`));
    const { key } = await ok(
      server.admin.post(`/app/${app.id}/key`, {
        name: 'Reports',
        privileges: { '*': ['read-users'] },
      }),
    );
    for (const weak of [server.as(publicKey), server.as(key)]) {
      expect((await ok(weak.get(app.href))).app.api_token.token).toBe(
        weak.token,
      );
      const { text } = await weak.get(`${V1}/apps`);
      expect(text).toContain(weak.token);
      expect(text).not.toContain(app.token);
      expect(
        await weak.patch(app.href, { app: { domain: 'x.test' } }),
      ).toMatchObject(REFUSED);
      expect(await weak.delete(app.href)).toMatchObject(REFUSED);
    }
  });

  it('shows no token to a client who may not manage keys', async () => {
    const app = await addApp(server, enterprise);
    const reader = await makeUser(server, {
      tenant: enterprise.id,
      privileges: { '*': ['read-apps'] },
    });
    expect((await ok(reader.get(app.href))).app).toMatchObject({
      api_token: { token: null },
      enterprise: { slug: enterprise.slug },
    });
  });

  it('cannot make apps or enterprises with its token', async () => {
    const app = await addApp(server, enterprise);
    expect(await create(app, { name: app.slug })).toMatchObject(REFUSED);
    expect(
      await app.post(`${V1}/enterprises`, { enterprise: { name: 'a' } }),
    ).toMatchObject(REFUSED);
    expect(await app.get(`${V1}/enterprises`)).toMatchObject(REFUSED);
  });

  it('refuses a taken name, a bad callback, an unknown enterprise and a move', async () => {
    const { admin } = enterprise;
    const [one, other] = [
      await addApp(server, enterprise),
      await addApp(server, enterprise),
    ];
    expect(await create(admin, { name: one.slug })).toMatchObject(
      invalid('name', 'is in use.'),
    );
    expect(
      await admin.patch(other.href, { app: { name: one.slug } }),
    ).toMatchObject(invalid('name', 'is in use.'));
    expect(await create(admin, { name: 'a', callback: 'back' })).toMatchObject(
      invalid('callback'),
    );
    expect(
      await create(admin, { name: 'a', enterprise_id: 'ninguém' }),
    ).toMatchObject(invalid('enterprise_id'));
    expect(
      await admin.patch(one.href, { app: { enterprise_id: 'root' } }),
    ).toMatchObject(invalid('enterprise_id'));
  });
});
