import { makeAppKey } from '../../../support/access.js';
import { ok } from '../../../support/client.js';
import { makeApp, makeTenant } from '../../../support/make.js';
import { bearer } from './steps.js';

export const CALLBACK = 'https://ferry.test/callback';
export const LATER = '2099-03-04T05:06:07.000Z';
const ORIGIN = 'https://ferry.test';

const credentials = (name) => ({
  clientId: `${name}-client`,
  clientSecret: `made-up:${name}+/=`,
});

/** The tenant has the first three, and its app the others. */
export const CLIENTS = Object.fromEntries(
  ['google', 'linkedin', 'x', 'github', 'facebook'].map((name) => [
    name,
    credentials(name),
  ]),
);

export async function addTenants({ server, steps }) {
  const { google, linkedin, x, ...ofApp } = CLIENTS;
  const tenant = await makeTenant(server, {
    name: 'Færøsk Færgefart',
    description: 'Ferries, "quotes", a \\ and an apostrophe\'s ⛴',
    metadata: { billing: { plan: 'gold', seats: 12 } },
    settings: { accessTokenSeconds: 900, lockoutThreshold: 3 },
    providers: { google, linkedin, x },
  });
  const child = await makeTenant(server, {
    name: '港の売店',
    parent: tenant.id,
    expiresAt: LATER,
  });
  const app = await addApp(server, tenant, ofApp);
  for (const { id } of [tenant, child]) steps.read(`/tenant/${id}`);
  steps.read(`/tenant?below=${tenant.id}`);
  steps.read('/tenant?metadata=billing.plan=gold');
  steps.read(`/app/${app.id}`);
  steps.read(`/pool/${app.pool}`);
  steps.use("a page at one of an app's origins", {
    path: '/session/current',
    headers: { ...bearer(app.publicKey), origin: ORIGIN },
  });
  return { tenant, app: await addKeys(server, steps, app) };
}

async function addApp(server, tenant, providers) {
  const app = await makeApp(server, {
    tenant: tenant.id,
    name: 'Ferry',
    description: 'Tickets für die Fähre',
    metadata: { line: 7 },
    activation: 'returned',
    redirectUris: [CALLBACK],
    postLogoutRedirectUris: [`${ORIGIN}/goodbye`],
    allowedOrigins: [ORIGIN],
    callbackUrl: CALLBACK,
    logoUrl: `${ORIGIN}/logo.png`,
    color: '#3b5bdb',
    attributeSchema: { properties: { trips: { type: 'integer' } } },
    providers,
  });
  const passwordPolicy = { minLength: 10, refuseCommon: true };
  await ok(server.admin.put(`/pool/${app.pool}`, { passwordPolicy }));
  return app;
}

/** Returns the app with its newest secret key. */
async function addKeys(server, steps, app) {
  const oldKey = app._links['secret-key'].href;
  const rotated = await ok(
    server.admin.post(`${oldKey}/rotate`, { graceSeconds: 3600 }),
  );
  const restricted = await makeAppKey(server, app, {
    name: 'Kiosk',
    privileges: { '*': ['read-users'] },
    rules: [{ path: '/tickets/[^/]+', access: 'r' }],
    expiresAt: LATER,
  });
  steps.read(`/app/${app.id}/key?embed=item`);
  for (const href of [oldKey, rotated._links.self.href, restricted.href])
    steps.read(href);
  steps.present("an app's public key", app.publicKey);
  steps.present("an app's secret key", rotated.key);
  steps.present("an app's replaced secret key", app.secretKey);
  steps.present("an app's restricted key", restricted.key);
  return { ...app, secretKey: rotated.key };
}
