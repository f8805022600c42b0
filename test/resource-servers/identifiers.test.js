import { makeAppFixture } from '../support/access.js';
import { ok } from '../support/client.js';
import {
  makeAdmin,
  makeApp,
  makeTenant,
  newIdentifier,
} from '../support/make.js';
import { invalid, refusal, tally } from '../support/refusal.js';
import { freePort, useServer } from '../support/server.js';

const server = useServer(async () => ({
  PORT: await freePort(),
  PUBLIC_URL: 'https://id.hallpass.test/people',
}));
const TAKEN = refusal(409, 'taken', 'identifier');
const CREATED = { status: 201 };
let ours, theirs, identifier;

/** A tenant with an app, whose own admin creates its resource servers. */
async function makeOwner() {
  const { tenant, app } = await makeAppFixture(server);
  const admin = await makeAdmin(server, tenant);
  const create = (fields, by = admin) =>
    by.post('/resource-server', {
      app: app.id,
      name: 'Orders',
      identifier,
      ...fields,
    });
  return { tenant, app, admin, create };
}

beforeEach(async () => {
  identifier = newIdentifier();
  [ours, theirs] = await Promise.all([makeOwner(), makeOwner()]);
});

const spellings = () => [
  identifier,
  identifier.toUpperCase(),
  `${identifier}:443`,
  `${identifier}/`,
  `${identifier}:443//`,
  `${identifier}/v1/..`,
];

it('keeps an identifier as it was written', async () => {
  for (const written of [
    `${identifier.toUpperCase()}:443/`,
    `${identifier}/orders`,
    `${identifier}/Orders`,
    `${identifier}:8443`,
    `${identifier}/`.padEnd(500, 'x'),
    identifier.replace('https', 'http'),
    'urn:example:orders',
    'api://orders',
  ])
    expect((await ok(ours.create({ identifier: written }))).identifier).toBe(
      written,
    );
});

it('refuses what is not a plain absolute URI', async () => {
  for (const written of [
    '',
    'orders',
    '/orders',
    'https://',
    'https://bücher.test',
    'https://*.apis.test',
    'https://user:secret@apis.test',
    `${identifier}/#part`,
    `${identifier}/two words`,
    `${identifier}/`.padEnd(501, 'x'),
    // This one grows past the limit when it is percent-encoded.
    `${identifier}/`.padEnd(400, '<'),
    7,
  ])
    expect({
      written,
      ...(await ours.create({ identifier: written })),
    }).toMatchObject(invalid('identifier'));
});

it("refuses Hallpass's own URL and those below it, but not its neighbours", async () => {
  for (const own of [
    'https://id.hallpass.test/people',
    'https://ID.hallpass.test:443/people/',
    'https://id.hallpass.test/people/userinfo',
    'https://id.hallpass.test/people?api',
  ])
    expect(await ours.create({ identifier: own })).toMatchObject(
      invalid('identifier'),
    );
  expect(
    await ours.create({ identifier: 'https://id.hallpass.test/people-api' }),
  ).toMatchObject(CREATED);
});

it('gives an identifier to one resource server, in all its spellings', async () => {
  await ok(ours.create());
  for (const spelling of spellings()) {
    const fields = { identifier: spelling, reassign: true };
    expect(await ours.create(fields)).toMatchObject(TAKEN);
    expect(await theirs.create(fields)).toMatchObject(TAKEN);
    expect(await theirs.create(fields, server.admin)).toMatchObject(TAKEN);
  }
});

it('gives it to one of many who ask at once, and reserves it for that one', async () => {
  const answers = await Promise.all(
    spellings().flatMap((spelling) =>
      [ours, theirs].map((owner) => owner.create({ identifier: spelling })),
    ),
  );
  expect(tally(answers)).toEqual({ 201: 1, 409: 11 });
  const { body } = answers.find(({ status }) => status === 201);
  const [winner, loser] =
    body.app === ours.app.id ? [ours, theirs] : [theirs, ours];
  await ok(winner.admin.delete(`/resource-server/${body.id}`));
  expect(await loser.create()).toMatchObject(TAKEN);
  expect(await winner.create()).toMatchObject(CREATED);
});

describe.each([
  ['resource server', ({ id }) => `/resource-server/${id}`],
  ['app', ({ app }) => `/app/${app}`],
  ['tenant', ({ tenant }) => `/tenant/${tenant}?recursive=true`],
])('after its %s is deleted, an identifier', (noun, hrefOf) => {
  let whileInUse;

  beforeEach(async () => {
    const api = await ok(ours.create());
    whileInUse = await theirs.create();
    await ok(server.admin.delete(hrefOf(api)));
    expect((await server.admin.get(`/resource-server/${api.id}`)).status).toBe(
      404,
    );
  });

  it('is refused to another tenant, just as it was while in use', async () => {
    for (const spelling of spellings()) {
      const answer = await theirs.create({
        identifier: spelling,
        reassign: true,
      });
      expect(answer).toMatchObject(TAKEN);
      expect(answer.body.errors).toEqual(whileInUse.body.errors);
    }
  });

  it('moves only when a manager of both tenants says so', async () => {
    expect(await theirs.create({}, server.admin)).toMatchObject(TAKEN);
    const { id } = await ok(theirs.create({ reassign: true }, server.admin));
    await ok(theirs.admin.delete(`/resource-server/${id}`));
    expect(await theirs.create()).toMatchObject(CREATED);
  });

  if (noun !== 'tenant')
    it("is free for its own tenant's apps, but not for a tenant below", async () => {
      const child = await makeTenant(server, { parent: ours.tenant.id });
      const below = await makeApp(server, { tenant: child.id });
      expect(
        await ours.create(
          { app: below.id, reassign: true },
          await makeAdmin(server, child),
        ),
      ).toMatchObject(TAKEN);
      const next = await makeApp(server, { tenant: ours.tenant.id });
      expect(await ours.create({ app: next.id })).toMatchObject(CREATED);
    });
});

it('takes a reassigned identifier from its former tenant for good', async () => {
  const first = await ok(ours.create());
  await ok(ours.admin.delete(`/resource-server/${first.id}`));
  const second = await ok(theirs.create({ reassign: true }, server.admin));
  await ok(theirs.admin.delete(`/resource-server/${second.id}`));
  expect(await ours.create({ reassign: true })).toMatchObject(TAKEN);
});
