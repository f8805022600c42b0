import { ok } from '../../../support/client.js';
import { makeUser, PASSWORD } from '../../../support/make.js';
import { bearer } from './steps.js';
import { CALLBACK, LATER } from './tenants.js';

// Each of these APIs keeps fields of its own in `metadata` or `attributes`.

export async function addForeignApis(context) {
  for (const add of [addEvrythng, addEveryware, addJazer, addUserms])
    await add(context);
}

async function addEvrythng({ server, steps, tenant }) {
  const operator = await makeUser(server, {
    tenant: tenant.id,
    nickname: 'Oda',
    email: 'oda@staff.test',
    privileges: { '*': ['admin'] },
  });
  const own = { tags: ['mûr'], customFields: { row: 7 } };
  const project = await ok(
    operator.post('/projects', {
      ...own,
      name: 'Orchard',
      identifiers: { plot: '7' },
    }),
  );
  const applications = `/projects/${project.id}/applications`;
  const application = await ok(
    operator.post(applications, { ...own, name: 'Picker', socialNetworks: {} }),
  );
  const scopes = { roles: ['base_app_user'], projects: [project.id] };
  const role = await ok(
    operator.post('/roles', {
      name: 'Helper',
      type: 'userInApp',
      version: 2,
      scopes,
    }),
  );
  const permissions = `/roles/${role.id}/permissions`;
  await ok(operator.put(permissions, [{ path: '/thngs/*', access: 'cr' }]));

  const app = server.as(application.appApiKey);
  const noor = await signUpAtEvrythng(app, 'Noor', own);
  const emil = await signUpAtEvrythng(app, 'Emil', own);
  await ok(
    server.as(noor.key).post('/accesses', { email: emil.email, role: role.id }),
  );

  for (const path of [
    '/projects',
    applications,
    '/roles',
    permissions,
    `/users/${noor.id}`,
  ])
    steps.read(path, bearer(operator.token));
  steps.read('/accesses', bearer(emil.key));
  steps.use('an EVRYTHNG key', {
    path: '/access',
    headers: { authorization: noor.key },
  });
  steps.post(
    'an EVRYTHNG login',
    '/auth/evrythng',
    { email: noor.email, password: PASSWORD },
    { headers: { authorization: app.token } },
  );
}

async function signUpAtEvrythng(app, firstName, fields) {
  const email = `${firstName.toLowerCase()}@orchard.test`;
  const { evrythngUser: id, activationCode } = await ok(
    app.post('/auth/evrythng/users', {
      ...fields,
      firstName,
      lastName: 'Halvorsen',
      birthday: { day: 29, month: 2, year: 1984 },
      email,
      password: PASSWORD,
    }),
  );
  const { evrythngApiKey: key } = await ok(
    app.post(`/auth/evrythng/users/${id}/validate`, { activationCode }),
  );
  return { id, email, key };
}

async function addEveryware({ server: { admin, anyone }, steps }) {
  const { id: scope } = await ok(
    admin.post('/_/accounts', {
      name: 'tidal-meters',
      organizationName: 'Tidal Meters ÆØÅ',
      organizationEmail: 'office@tidal.test',
    }),
  );
  const add = (things, fields) => ok(admin.post(`/${scope}/${things}`, fields));
  const { id: userId, name: username } = await add('users', {
    name: 'meter-reader',
    expirationDate: LATER,
  });
  await add('devices', {
    clientId: 'meter-1',
    extendedProperties: [{ groupName: 'hull', name: 'draft', value: '2' }],
  });
  await add('credentials', {
    userId,
    credentialType: 'PASSWORD',
    credentialKey: PASSWORD,
  });
  const apiKey = await add('credentials', {
    userId,
    credentialType: 'API_KEY',
  });
  const login = { username, password: PASSWORD };
  const { tokenId, refreshToken } = await ok(
    anyone.post('/authentication/user', login),
  );

  steps.read(`/accounts/${scope}`);
  for (const things of ['users', 'devices', 'credentials'])
    steps.read(`/${scope}/${things}`);
  steps.read('/authentication/info', bearer(tokenId));
  steps.post('an Everyware login', '/authentication/user', login);
  steps.post('an Everyware API key', '/authentication/apikey', {
    apiKey: apiKey.credentialKey,
  });
  steps.post('an Everyware refresh token', '/authentication/refresh', {
    tokenId,
    refreshToken,
  });
}

async function addJazer({ server, steps, app }) {
  const type = 'core.external-user';
  const headers = {
    accept: 'application/vnd.api+json',
    'content-type': 'application/vnd.api+json',
    'application-id': app.id,
    'api-key': app.secretKey,
  };
  const api = server.as(undefined, headers);
  const attributes = { name: 'Edda', joined: { $date: '2021-03-14' } };
  const { data: user } = await ok(
    api.post(`/users/${type}`, { data: { type, attributes } }),
  );
  const { data: token } = await ok(
    api.post(`/users/${type}.token`, undefined, {
      authorization: `External ${btoa(`id:${user.id}`)}`,
    }),
  );
  steps.read(`/users/${type}?filter[joined][gt][$date]=2020-01-01`, headers);
  steps.read(`/users/${type}.token/${token.id}`, headers);
  steps.use("a Jazer user's token", {
    path: `/users/${type}/${user.id}`,
    headers: {
      ...headers,
      'api-key': app.publicKey,
      ...bearer(token.attributes.token),
    },
  });
}

async function addUserms({ server, steps }) {
  const { enterprise } = await ok(
    server.admin.post('/api/v1/enterprises', {
      enterprise: {
        name: 'Horta',
        domain: 'horta.test',
        home_url: 'https://horta.test',
      },
    }),
  );
  const [slug] = enterprise._slugs;
  const { app } = await ok(
    server.admin.post('/api/v1/apps', {
      app: {
        name: 'Feira',
        enterprise_id: slug,
        domain: 'feira.test',
        callback: CALLBACK,
      },
    }),
  );
  const { token } = app.api_token;
  const login = { email: 'joao@horta.test', password: PASSWORD };
  const { user } = await ok(
    server
      .as(token)
      .post('/api/v1/users', { user: { ...login, uattr: { nome: 'João' } } }),
  );
  const headers = bearer(token);
  steps.read(`/api/v1/enterprises/${slug}`);
  steps.read('/api/v1/apps/feira');
  steps.read(`/api/v1/users/${user.uuid}`, headers);
  steps.post('a Userms login', '/api/v1/users/authenticate', login, {
    headers,
  });
}
