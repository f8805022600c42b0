import { PASSWORD } from '../../support/make.js';
import {
  addApp,
  addAppUser,
  addEnterprise,
  newName,
  V1,
} from '../../userms/support.js';
import { atEach } from '../requests.js';

export const onOne = (path, body) => [
  ['GET', path],
  ['PATCH', path, body],
  ['PUT', path, body],
  ['DELETE', path],
];

export const requests = [
  ...['{enterprise}', '{enterpriseId}'].flatMap((name) =>
    onOne(`/enterprises/${name}`, { enterprise: { domain: 'a.test' } }),
  ),
  ...['{app}', '{appId}'].flatMap((name) =>
    onOne(`/apps/${name}`, { app: { domain: 'a.test' } }),
  ),
  ...onOne('/users/{uuid}', { user: { password: 'a newer one' } }),
  ['POST', '/apps', { app: { name: 'New', enterprise_id: '{enterprise}' } }],
  ['POST', '/apps', { app: { name: 'New', enterprise_id: '{enterpriseId}' } }],
  ['GET', '/apps?app[enterprise_id]={enterprise}'],
  ['GET', '/apps?app[enterprise_id]={enterpriseId}'],
  ['GET', '/users?app_id={app}'],
  ['GET', '/users?query[email]={email}'],
  ['GET', '/users/search?key1=uuid&value1={uuid}'],
  [
    'POST',
    '/users?app_id={appId}',
    { user: { email: 'new@people.test', password: PASSWORD } },
  ],
  [
    'POST',
    '/users/authenticate?app_id={app}',
    { email: '{email}', password: PASSWORD },
  ],
];

export const lists = [
  '/enterprises',
  '/apps',
  '/users',
  '/users/search?key1=mark&value1=1',
];

export async function populate(server) {
  const enterprise = await addEnterprise(server);
  const app = await addApp(server, enterprise);
  const { uuid, email } = await addAppUser(app, { uattr: { mark: 1 } });
  const ids = {
    enterprise: enterprise.slug,
    enterpriseId: enterprise.id,
    app: app.slug,
    appId: app.id,
    uuid,
    email,
  };
  const owners = { owner: server.admin, app };
  return { tenant: enterprise.id, app: app.id, enterprise, ids, owners };
}

const inFields = [
  ['GET', '/users/search?app_id={app}&key1=mark&value1=1'],
  [
    'POST',
    '/users/authenticate',
    { email: '{email}', password: PASSWORD },
    { as: 'app' },
  ],
];

export default {
  populate,
  withIds: atEach([V1], [...requests, ...inFields]),
  open: [
    ['GET', `${V1}/users/auth/github?id={app}`],
    ['GET', `${V1}/users/auth/github/callback?state=none&code=none`],
    [
      'POST',
      '/clients/sign_in',
      { client: { email: '{email}', password: PASSWORD } },
    ],
  ],
  withoutIds: [
    ...lists.map((path) => ['GET', V1 + path]),
    ['POST', `${V1}/enterprises`, { enterprise: { name: newName() } }],
    ['DELETE', '/clients/sign_out'],
  ],
};
