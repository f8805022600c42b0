import { generateKeyPairSync } from 'node:crypto';
import { makeAppFixture } from '../../support/access.js';
import { ok } from '../../support/client.js';
import { makeApp, makeResourceServer } from '../../support/make.js';
import { atOnce } from '../../support/refusal.js';
import { useServer } from '../../support/server.js';
import { useConsole } from './support.js';

const server = useServer();
const browser = useConsole();
const OWN_SCOPES = 'Scopes of its own tokens';
let ui, app, href;

beforeEach(async () => {
  ({ app } = await makeAppFixture(server));
  href = `/app/${app.id}`;
  ui = await browser.logIn(server);
});

const stored = () => ok(server.admin.get(href));
const makeApi = (fields) =>
  makeResourceServer(server, { app: app.id, ...fields });
const box = (api, name) =>
  ui.page
    .getByRole('group', { name: api, exact: true })
    .getByRole('checkbox', { name, exact: true });

it("changes an app's flows, logout URL and public keys", async () => {
  const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const jwks = { keys: [publicKey.export({ format: 'jwk' })] };
  const jwksUri = 'https://tides.test/keys';
  await ui.go(`${href}?tab=urls`);
  await ui.save('Back-channel logout', {
    'Back-channel logout URL': 'https://tides.test/logout',
  });
  await ui.openTab('OAuth');
  for (const label of ['device flow', 'pushed authorization', 'DPoP'])
    await ui.toggle(label);
  await ui.save('How it gets tokens');
  await ui.save('Public keys', { 'JSON Web Key Set': JSON.stringify(jwks) });
  expect(await stored()).toMatchObject({
    backchannelLogoutUri: 'https://tides.test/logout',
    allowDeviceFlow: true,
    requirePar: true,
    requireDpop: true,
    jwks,
  });
  await ui.fill({ 'Or its URL': jwksUri });
  await ui.press('Save', ui.panel('Public keys'));
  await ui.sees('cannot be set together');
  browser.expectStatus(400);
  await ui.save('Public keys', { 'JSON Web Key Set': '' });
  expect(await stored()).toMatchObject({ jwks: null, jwksUri });
});

it("declares claims, from the profile and from the schema's read-only attributes", async () => {
  const properties = { plan: { type: 'string', readOnly: true }, motto: {} };
  const attributeSchema = { type: 'object', properties };
  await ok(server.admin.put(href, { attributeSchema }));
  await ui.go(`${href}?tab=oauth`);
  await ui.press('Add a claim');
  await ui.fill({ 'Name of the claim': 'tier' });
  await ui.fill({ 'Source of the claim': 'attributes.motto' });
  await ui.press('Save', ui.panel('Claims'));
  await ui
    .panel('Claims')
    .getByText(/^This .*motto/)
    .waitFor();
  browser.expectStatus(400);
  await ui.choose('Source of the claim', 'attributes.plan', { typed: 'attr' });
  await ui.press('Add a claim');
  await ui.field('Name of the claim').last().fill('labels');
  await ui.field('Source of the claim').last().fill('tags');
  await ui.save('Claims');
  expect((await stored()).claims).toEqual({
    tier: 'attributes.plan',
    labels: 'tags',
  });
  await ui.tab.screenshot('console-app-claims');
});

it("offers the scopes of the tenant's APIs, and shows those that have gone", async () => {
  const sibling = await makeApp(server, { tenant: app.tenant });
  const scopes = { read: 'Read.', write: 'Write.' };
  const orders = await makeApi({ scopes });
  const billing = await makeApi({ name: 'Billing', app: sibling.id, scopes });
  await makeApi({ name: 'Foreign', app: (await makeApp(server)).id });
  await ui.go(`${href}?tab=apis`);
  expect(await ui.tab.texts('legend')).toEqual(['Orders', 'Billing']);
  await box('Orders', 'read').check();
  await box('Orders', 'write').check();
  await box('Billing', 'read').check();
  await ui.save(OWN_SCOPES);
  expect((await stored()).apiScopes).toEqual({
    [orders.identifier]: ['read', 'write'],
    [billing.identifier]: ['read'],
  });
  await ok(server.admin.delete(billing._links.self.href));
  await ok(
    server.admin.put(orders._links.self.href, { scopes: { read: 'Read.' } }),
  );
  await ui.go(`${href}?tab=apis`);
  await ui.sees('This scope no longer exists.');
  await ui.tab.screenshot('console-app-api-scopes');
  await box('Orders', 'write').uncheck();
  await box('A deleted API', 'read').uncheck();
  await ui.save(OWN_SCOPES);
  expect((await stored()).apiScopes).toEqual({ [orders.identifier]: ['read'] });
});

it('finds one among many APIs, and keeps its scopes in view', async () => {
  await atOnce(10, (at) => makeApi({ name: `Filler ${at}` }));
  const { identifier } = await makeApi({ name: 'Tides' });
  await ui.go(`${href}?tab=apis`);
  await ui.fill({ 'Find an API by name': 'tid' });
  await box('Tides', 'orders:read').check();
  await ui.fill({ 'Find an API by name': '' });
  await box('Filler 0', 'orders:read').waitFor();
  await box('Tides', 'orders:read').waitFor();
  await ui.save(OWN_SCOPES);
  expect((await stored()).apiScopes).toEqual({ [identifier]: ['orders:read'] });
});
