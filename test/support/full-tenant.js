import { makeTotpUser } from '../factors/support.js';
import { ok } from './client.js';
import {
  addUser,
  makeAdmin,
  makeApp,
  makeResourceServer,
  makeTenant,
  makeUser,
  newEmail,
} from './make.js';

/**
 * A tenant with one of everything. `ids` names its resources. `user` has lent a role
 * to `borrower`, who holds `sharedKey`. `guarded` has a second factor. `audience` is the
 * identifier of its resource server.
 */
export async function makeFullTenant(server, parent) {
  const tenant = await makeTenant(server, { parent });
  const child = await makeTenant(server, { parent: tenant.id });
  const app = await makeApp(server, { tenant: tenant.id });
  const api = await makeResourceServer(server, { app: app.id });
  const admin = await makeAdmin(server, tenant);
  const user = await makeUser(server, { app: app.id });
  const borrower = await makeUser(server, { app: app.id });
  const guarded = await makeTotpUser(server, { app: app.id });
  const access = await makeAccess(server, app, user, borrower);
  const share = await ok(
    borrower.get(`${borrower.href}/share/${access.share}`),
  );
  const guest = await ok(
    server.anyone.post('/session', { app: app.id, anonymous: true }),
  );
  const ids = {
    tenant: tenant.id,
    child: child.id,
    pool: app.pool,
    app: app.id,
    resourceServer: api.id,
    staff: admin.id,
    user: user.id,
    borrower: borrower.id,
    guarded: guarded.id,
    factor: guarded.totp.id,
    anonymous: guest.user,
    external: await addUser(server, { app: app.id, kind: 'external' }),
    ...access,
    ...(await makeKeys(server, app)),
    ...(await makeUserResources(user)),
  };
  const [sharedKey, audience] = [share.key, api.identifier];
  return { ids, app, admin, user, borrower, guarded, sharedKey, audience };
}

async function idOf(pending) {
  return (await ok(pending)).id;
}

async function makeKeys({ admin }, app) {
  const old = app._links['secret-key'].href;
  return {
    oldAppKey: old.split('/').at(-1),
    appKey: await idOf(admin.post(`${old}/rotate`, { graceSeconds: 3600 })),
    restrictedKey: await idOf(
      admin.post(`/app/${app.id}/key`, { name: 'Kiosk' }),
    ),
  };
}

async function makeAccess({ admin }, app, user, borrower) {
  const terms = { app: app.id, privileges: { '*': ['moor'] } };
  const role = await idOf(
    admin.post('/role', { ...terms, name: 'Deckhand', shareable: true }),
  );
  const group = await idOf(admin.post('/group', { ...terms, name: 'Crew' }));
  await ok(admin.put(`${user.href}/role`, { roles: [role] }));
  await ok(
    admin.patch(`/group/${group}`, {
      operation: 'add-member',
      memberHref: user.href,
    }),
  );
  const share = await idOf(
    user.post(`${user.href}/share`, { role, actor: borrower.id }),
  );
  return { role, group, share };
}

async function makeUserResources(user) {
  const log = await ok(user.get(`${user.href}/log?_format=json&embed=item`));
  return {
    session: user.session.id,
    entry: log._embedded.item[0].id,
    apiKey: await idOf(user.post(`${user.href}/api-key`, { name: 'Key' })),
    identity: await idOf(
      user.post(`${user.href}/identity`, { email: newEmail() }),
    ),
  };
}
