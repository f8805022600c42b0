import {
  addUserRole,
  makeAccount,
  newPerson,
  withFacebook,
} from '../../evrythng/support.js';
import { ok } from '../../support/client.js';
import { makeUser, PASSWORD } from '../../support/make.js';
import { atEach } from '../requests.js';

const named = { name: 'Changed' };
const login = { evrythngUser: '{user}', password: PASSWORD };

/** Who owns the request, its method, its path and its body. */
export const withIds = [
  [
    'app',
    'POST',
    '/auth/evrythng/users/{pending}/validate',
    { activationCode: '{code}' },
  ],
  ['operator', 'GET', '/users/{user}'],
  ['operator', 'GET', '/users/{pending}/status'],
  ['operator', 'PUT', '/users/{user}', { firstName: 'Changed' }],
  ['operator', 'DELETE', '/users/{user}'],
  ['user', 'POST', '/accesses', { email: '{email}', role: '{spareRole}' }],
  ['user', 'GET', '/accesses/{access}'],
  ['user', 'DELETE', '/accesses/{access}'],
  ['operator', 'GET', '/operators/{colleague}'],
  ['operator', 'PUT', '/operators/{colleague}', { firstName: 'Changed' }],
  ['operator', 'GET', '/accounts/{account}/accesses'],
  ['operator', 'GET', '/accounts/{account}/accesses/{colleague}'],
  [
    'operator',
    'PUT',
    '/accounts/{account}/accesses/{colleague}',
    { role: 'admin' },
  ],
  ['operator', 'GET', '/projects/{project}'],
  ['operator', 'PUT', '/projects/{project}', named],
  ['operator', 'DELETE', '/projects/{project}'],
  ['operator', 'GET', '/projects/{project}/applications'],
  ['operator', 'POST', '/projects/{project}/applications', named],
  ['operator', 'POST', '/applications?project={project}', named],
  ...['/projects/{project}/applications/{app}', '/applications/{app}'].flatMap(
    (path) => [
      ['operator', 'GET', path],
      ['operator', 'GET', `${path}/secretKey`],
      ['operator', 'PUT', path, named],
      ['operator', 'DELETE', path],
    ],
  ),
  [
    'operator',
    'POST',
    '/roles',
    { ...named, type: 'userInApp', scopes: { roles: ['{spareRole}'] } },
  ],
  ['operator', 'GET', '/roles/{spareRole}'],
  ['operator', 'PUT', '/roles/{spareRole}', named],
  ['operator', 'DELETE', '/roles/{spareRole}'],
  ['operator', 'GET', '/roles/{spareRole}/permissions'],
  ['operator', 'PUT', '/roles/{spareRole}/permissions', []],
  ['operator', 'GET', '/roles/{operatorRole}/permissions/global_read'],
  [
    'operator',
    'PUT',
    '/roles/{operatorRole}/permissions/global_read',
    { enabled: true },
  ],
];

/** A failure of these is counted and logged. */
export const logins = [
  ['app', 'POST', '/auth/evrythng', login],
  ['app', 'POST', '/users/login', login],
  ['app', 'POST', '/auth/facebook', { access: { token: '{token}' } }],
  ['app', 'POST', '/auth/evrythng/facebook', { access: { token: '{token}' } }],
  [
    'app',
    'PUT',
    '/users/{user}',
    { password: 'a different one', oldPassword: PASSWORD },
  ],
];

/** These name no resource, so they can go wrong only by what they show or touch. Logout is last. */
export const withoutIds = [
  ['operator', 'GET', '/users'],
  ['operator', 'GET', '/users?project={project}&ids={user}'],
  ['operator', 'GET', '/projects'],
  ['operator', 'GET', '/applications'],
  ['operator', 'GET', '/roles'],
  ['user', 'GET', '/accesses'],
  ['user', 'GET', '/access'],
  ['app', 'GET', '/applications/me'],
  ['trusted', 'PUT', '/applications/me', named],
  ['operator', 'POST', '/projects', named],
  ['app', 'POST', '/auth/evrythng/users', newPerson()],
  ['user', 'POST', '/auth/all/logout'],
];

export async function populate(server, mockProviders) {
  const facebook = mockProviders.client();
  const account = await makeAccount(server, withFacebook(facebook));
  const { operator, app } = account;
  const [user, friend] = [await account.signUp(), await account.signUp()];
  const pending = await ok(app.post('/auth/evrythng/users', newPerson()));
  const access = await ok(
    user.post('/accesses', {
      email: friend.email,
      role: (await addUserRole(account)).id,
    }),
  );
  const owners = { ...account, user };
  const ids = {
    account: account.tenant.id,
    project: account.project.id,
    app: account.application.id,
    user: user.id,
    pending: pending.evrythngUser,
    code: pending.activationCode,
    email: friend.email,
    access: access.id,
    token: mockProviders.facebook.token(facebook, mockProviders.person()),
    colleague: (await makeUser(server, { tenant: account.tenant.id })).id,
    spareRole: (await addUserRole(account)).id,
    operatorRole: (await ok(operator.post('/roles', { name: 'Clerk' }))).id,
  };
  return { tenant: ids.account, app: ids.app, ids, owners };
}

const filters = [
  '/users?project={project}',
  '/users?ids={user}',
  '/users?filter=email={email}',
  '/projects?ids={project}',
  '/applications?project={project}',
  '/applications?ids={app}',
  '/applications?filter=project={project}',
  '/roles?ids={spareRole}',
].map((path) => ['operator', 'GET', path]);

const userRole = { ...named, type: 'userInApp' };
const inFields = [
  ['POST', '/roles?project={project}', userRole],
  ['POST', '/roles', { ...userRole, scopes: { projects: ['{project}'] } }],
  ['PUT', '/roles/{ownSpareRole}', { scopes: { projects: ['{project}'] } }],
  ['PUT', '/applications/{ownApp}', { defaultRole: '{spareRole}' }],
  [
    'PUT',
    '/accounts/{ownAccount}/accesses/{ownColleague}',
    { role: '{operatorRole}' },
  ],
  [
    'PUT',
    '/roles/{ownOperatorRole}/permissions/project_read',
    { enabled: true, projects: ['{project}'] },
  ],
].map((request) => ['operator', ...request]);

const atBothRoots = (requests) =>
  atEach(
    ['', '/v2'],
    requests.map(([as, method, path, body]) => [method, path, body, { as }]),
  );

export default {
  async populate(server, mockProviders) {
    const {
      ids: { code, ...ids },
      ...rest
    } = await populate(server, mockProviders);
    return { ...rest, ids, proofs: { code } };
  },
  secondRoot: '/v2',
  withIds: atBothRoots([...withIds, ...logins, ...filters, ...inFields]),
  withoutIds: atBothRoots(withoutIds),
};
