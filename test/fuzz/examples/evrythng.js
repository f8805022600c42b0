import {
  addUserRole,
  makeAccount,
  newPerson,
  withFacebook,
} from '../../evrythng/support.js';
import { ok } from '../../support/client.js';
import { makeUser } from '../../support/make.js';

const keyOf = ({ token }) => ({ authorization: token });

export async function evrythng({ server, mockProviders }) {
  const facebook = mockProviders.client();
  const account = await makeAccount(server, withFacebook(facebook));
  const { tenant, operator, project, application, trusted } = account;
  const user = await account.signUp();
  const token = mockProviders.facebook.token(facebook, mockProviders.person());
  const colleague = await makeUser(server, { tenant: tenant.id });
  const role = await addUserRole(account);
  return {
    headers: keyOf(operator),
    keys: [operator.token, trusted.token, user.token, facebook.clientSecret],
    names: {
      accounts: tenant.id,
      projects: project.id,
      applications: application.id,
      users: user.id,
      operators: colleague.id,
      accesses: colleague.id,
      roles: role.id,
    },
    examples: {
      ...management(account),
      ...(await roles(account)),
      ...(await logins(account, user, token)),
      ...(await sharing(account, user, role)),
    },
  };
}

function management({ project, app, trusted }) {
  const body = { name: 'Changed', tags: ['ripe'], customFields: { row: 7 } };
  const person = { body: { firstName: 'Changed', customFields: { row: 7 } } };
  const query = { project: project.id };
  return {
    'GET /users': { query: { filter: 'firstName=No*' } },
    'PUT /users/*': person,
    'PUT /operators/*': person,
    'PUT /accounts/*/accesses/*': { body: { role: 'admin' } },
    'GET /projects': { query: { filter: 'name=Or*&tags=ripe' } },
    'POST /projects': { body: { ...body, identifiers: { plot: '7' } } },
    'PUT /projects/*': { body },
    'POST /projects/*/applications': { body },
    'PUT /projects/*/applications/*': { body },
    'POST /applications': { query, body },
    'PUT /applications/*': { body },
    'GET /applications/me': { headers: keyOf(app) },
    'PUT /applications/me': { headers: keyOf(trusted), body },
  };
}

async function roles({ operator, project }) {
  const { id } = await ok(operator.post('/roles', { name: 'Clerk' }));
  const params = [id, 'global_read'];
  const scopes = { roles: ['base_app_user'], projects: [project.id] };
  return {
    'POST /roles': {
      body: { name: 'Added', type: 'userInApp', version: 2, scopes },
    },
    'PUT /roles/*': { body: { name: 'Changed', scopes } },
    'PUT /roles/*/permissions': {
      body: [{ path: '/thngs/{id}/*', access: 'cr' }],
    },
    'GET /roles/*/permissions/*': { params },
    'PUT /roles/*/permissions/*': { params, body: { enabled: true } },
  };
}

async function logins({ app }, user, token) {
  const headers = keyOf(app);
  const { evrythngUser, activationCode } = await ok(
    app.post('/auth/evrythng/users', newPerson()),
  );
  const birthday = { day: 29, month: 2, year: 1984 };
  return {
    'POST /auth/evrythng/users': { headers, body: newPerson({ birthday }) },
    'POST /auth/evrythng/users/*/validate': {
      headers,
      params: [evrythngUser],
      body: { activationCode },
    },
    'POST /auth/evrythng': { headers, body: user.login },
    'POST /users/login': { headers, body: user.login },
    'POST /auth/facebook': { headers, body: { access: { token } } },
    'POST /auth/evrythng/facebook': { headers, body: { access: { token } } },
    'POST /auth/all/logout': { headers: keyOf(user) },
  };
}

async function sharing(account, user, role) {
  const headers = keyOf(user);
  const offer = async () => ({
    email: (await account.signUp()).email,
    role: (await addUserRole(account)).id,
  });
  const { id } = await ok(user.post('/accesses', await offer()));
  return {
    'POST /accesses': { headers, body: { ...(await offer()), role: role.id } },
    'GET /accesses': { headers },
    'GET /accesses/*': { headers, params: [id] },
    'DELETE /accesses/*': { headers, params: [id] },
  };
}
