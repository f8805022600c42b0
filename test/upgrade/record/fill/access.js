import {
  giveRoles,
  join,
  lend,
  makeApiKey,
  makeGroup,
  makeRole,
} from '../../../support/access.js';
import { ok } from '../../../support/client.js';
import { bearer } from './steps.js';
import { LATER } from './tenants.js';
import { addPerson } from './users.js';

export async function addAccess(context) {
  const { server, steps, app, user } = context;
  const role = await addRolesAndGrants(context);
  const borrower = await addPerson(context, 'Bjarni');
  const shared = await lend(server, user, borrower, role);
  steps.read(`${borrower.href}/share/${shared.id}`, bearer(borrower.token));
  steps.present('a shared key', shared.token);
  steps.post(
    "a question about a role's path rule",
    '/check',
    { token: user.token, method: 'GET', path: '/boats/7' },
    { headers: bearer(app.secretKey) },
  );
  await actForLender(context, borrower);
  await addApiKeys(context);
}

/** The audit entry of such a change names both users. */
async function actForLender(context, borrower) {
  const { server, app } = context;
  const privileges = { '*': ['write-users'] };
  const role = await makeRole(server, {
    app: app.id,
    name: 'Purser',
    shareable: true,
    privileges,
  });
  const lender = await addPerson(context, 'Lív', { email: 'liv@people.test' });
  await ok(giveRoles(server.admin, lender, role));
  const shared = await lend(server, lender, borrower, role);
  await ok(shared.post('/user', { app: app.id, kind: 'external' }));
}

async function addRolesAndGrants({ server, steps, app, user }) {
  const { admin } = server;
  const addRole = (name, fields) =>
    makeRole(server, { app: app.id, name, ...fields });
  const role = await addRole('Dækshånd', {
    description: 'Moors the boats',
    shareable: true,
    privileges: { '*': ['moor'] },
    rules: [{ path: '/boats/[^/]+', access: 'ru' }],
    metadata: { rank: 2 },
  });
  const ofApp = await addRole('Passenger', { privileges: { '*': ['board'] } });
  const ofGroup = await addRole('Pilot', { privileges: { '*': ['steer'] } });
  const group = await makeGroup(server, {
    app: app.id,
    name: 'Crew',
    description: 'All hands',
    privileges: { 'https://ferry.test/galley': ['cook'] },
    roles: [ofGroup.id],
  });
  await ok(admin.put(`/app/${app.id}`, { defaultRole: ofApp.id }));
  await ok(giveRoles(admin, user, role));
  await ok(join(admin, group, user));
  await ok(admin.put(`${user.href}/privileges`, { '*': ['sail'] }));
  for (const path of [
    role.href,
    group.href,
    `${user.href}/role`,
    `${user.href}/privileges`,
  ])
    steps.read(path);
  return role;
}

async function addApiKeys({ server, steps, user }) {
  const { key } = await makeApiKey(server, user, { name: 'Nøgle' });
  steps.present('an API key', key);
  steps.logIn('a login with an API key', { apiKey: key });
  const session = await ok(server.anyone.post('/session', { apiKey: key }));
  steps.present('a session that an API key opened', session.accessToken);

  const limited = await makeApiKey(server, user, {
    privileges: { '*': ['moor'] },
    rules: [{ path: '/boats/7', access: 'r' }],
    expiresAt: LATER,
  });
  steps.present('a limited API key', limited.key);

  const disabled = await makeApiKey(server, user);
  await ok(server.admin.put(`/credential/${disabled.id}`, { enabled: false }));
  steps.present('a disabled API key', disabled.key, { refusal: 401 });
}
