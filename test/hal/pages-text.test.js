import { ok } from '../support/client.js';
import { makeApp, makeTenant, makeUser } from '../support/make.js';
import { logInToPages } from '../support/page-client.js';
import { useServer } from '../support/server.js';

// It would end an attribute, a text area and a title, and then start an element.
const HOSTILE = `"'></textarea></title><hostile>&lt;`;
const ESCAPED =
  '&#34;&#39;&#62;&#60;/textarea&#62;&#60;/title&#62;&#60;hostile&#62;&#38;lt;';

const server = useServer();
const made = {};
let admin, own;

const create = (route, body) => ok(server.admin.post(route, body));
const hrefOf = ({ _links }) => _links.self.href;

function expectText({ text }) {
  expect(text).toContain(ESCAPED);
  expect(text).not.toContain('<hostile');
}

beforeAll(async () => {
  const name = HOSTILE;
  const tenant = await makeTenant(server, { name });
  const { id: app } = await makeApp(server, { name });
  const terms = { name, description: HOSTILE, app };
  const role = await create('/role', { ...terms, shareable: true });
  const group = await create('/group', terms);
  const user = await makeUser(server, {
    app,
    nickname: HOSTILE,
    tags: [HOSTILE],
    attributes: { [HOSTILE]: [HOSTILE] },
    privileges: { [HOSTILE]: ['edit'] },
  });
  await ok(server.admin.put(`${user.href}/role`, { roles: [role.id] }));
  const { id: actor } = await makeUser(server, { app });
  const agent = { 'user-agent': HOSTILE };
  const address = { email: 'second@people.test', label: HOSTILE };
  Object.assign(made, {
    tenant: hrefOf(tenant),
    app: `/app/${app}`,
    role: hrefOf(role),
    group: hrefOf(group),
    user: user.href,
    appKey: hrefOf(await create(`/app/${app}/key`, { name })),
    apiKey: hrefOf(await create(`${user.href}/api-key`, { name })),
    identity: hrefOf(await create(`${user.href}/identity`, address)),
    share: hrefOf(
      await ok(user.post(`${user.href}/share`, { role: role.id, actor })),
    ),
    session: hrefOf(
      await ok(server.anyone.post('/session', user.login, agent)),
    ),
  });
  admin = await logInToPages(server);
  own = await logInToPages(server, user.login);
});

describe("users' text stays text", () => {
  it.each([
    ...['/tenant', '/app', '/role', '/group', '/user', '/log'],
    ...['{tenant}', '{app}', '{role}', '{group}', '{user}', '{session}'],
    ...['{appKey}', '{apiKey}', '{identity}', '{share}', '{app}/key'],
    ...['{user}/edit', '{user}/password', '{user}/identity', '{user}/role'],
    ...['{user}/sessions', '{user}/api-key', '{user}/app-permission'],
    ...['{user}/privileges', '{user}/edit/privileges', '{user}/auth-factor'],
    ...['{user}/access-token', '{user}/one-time-token', '{user}/log'],
  ])('on %s', async (pattern) => {
    const page = await admin.get(
      pattern.replace(/{(\w+)}/, (_, key) => made[key]),
    );
    expect(page.status).toBe(200);
    expectText(page);
  });

  it('among the choices of a form', async () => {
    const page = await own.get(`${made.user}/share`);
    expect(page.text).toContain(`>${ESCAPED}</option>`);
    expectText(page);
  });

  it.each([
    '/user?q=*',
    '/user?tag=*',
    '/user?namePrefix=*',
    '/user?createdSince=*',
    '/user?*=1',
    '/login?app=*',
    '/tenant?*=1',
  ])('from the query of %s', async (pattern) => {
    expectText(
      await admin.get(pattern.replace('*', encodeURIComponent(HOSTILE))),
    );
  });

  it.each([{ givenName: HOSTILE }, { tags: HOSTILE }, { [HOSTILE]: '1' }])(
    'in a form that was refused with %j',
    async (fields) => {
      const route = `/user/${server.admin.id}`;
      const page = await admin.submit(
        `${route}?_method=PUT&_form=edit&_from=${route}`,
        { ...fields, zoneinfo: 'Nowhere' },
      );
      expect(page.status).toBe(400);
      expectText(page);
    },
  );
});
