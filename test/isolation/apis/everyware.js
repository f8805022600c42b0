import {
  accountFields,
  addAccount,
  addDevice,
  addKey,
  addUser,
  member,
} from '../../everyware/make.js';
import { makeApp, PASSWORD } from '../../support/make.js';
import { atEach } from '../requests.js';

export const ROOTS = ['', '/v1'];

const newPassword = 'nine slow herons';

const collection = (noun, body) => [
  ['GET', `/{scopeId}/${noun}s`],
  ['POST', `/{scopeId}/${noun}s/_query`, {}],
  ['POST', `/{scopeId}/${noun}s/_count`, {}],
  ['POST', `/{scopeId}/${noun}s`, body],
  ...item(`/{scopeId}/${noun}s/{${noun}Id}`),
];
const item = (path) => [
  ['GET', path],
  ['PUT', path, {}],
  ['DELETE', path],
];

/** The routes that take an id. */
export const withIds = [
  ...collection('account', accountFields()),
  ...item('/accounts/{accountId}'),
  ...collection('user', { name: 'newcomer' }),
  ...collection('device', { clientId: 'newcomer' }),
  ...collection('credential', {
    userId: '{userId}',
    credentialType: 'API_KEY',
  }),
  ['POST', '/{scopeId}/credentials/{credentialId}/_unlock'],
  ['POST', '/{scopeId}/credentials/{credentialId}/unlock'],
  ['GET', '/{scopeId}/users/{userId}/credentials'],
  [
    'POST',
    '/{scopeId}/users/{userId}/credentials',
    { credentialType: 'API_KEY' },
  ],
  [
    'POST',
    '/{scopeId}/users/{userId}/credentials/password/_reset',
    { newPassword },
  ],
];

/** The routes that concern only the caller. */
export const own = [
  ['GET', '/account'],
  ['PUT', '/account', {}],
  ['GET', '/accounts'],
  ['GET', '/user/profile'],
  ['PUT', '/user/profile', {}],
  [
    'POST',
    '/user/credentials/password',
    { currentPassword: PASSWORD, newPassword },
  ],
  ['GET', '/authentication/info'],
  ['POST', '/authentication/logout'],
];

export async function populate(server) {
  const { id: scopeId } = await addAccount(server.admin);
  const owner = await member(server, scopeId, 'admin');
  const user = await addUser(owner);
  const ids = {
    scopeId,
    accountId: (await addAccount(owner)).id,
    userId: user.id,
    deviceId: (await addDevice(owner)).id,
    credentialId: (await addKey(owner, user)).id,
  };
  const app = await makeApp(server, { tenant: scopeId });
  return { tenant: scopeId, app: app.id, ids, owners: { owner } };
}

const inFields = [
  ['GET', '/_/credentials?userId={userId}'],
  ['POST', '/_/credentials/_query', { userId: '{userId}' }],
  ['POST', '/_/credentials/_count', { userId: '{userId}' }],
];

const logins = [
  ['POST', '/authentication/user', { username: 'nobody', password: PASSWORD }],
  ['POST', '/authentication/apikey', { apiKey: 'k'.repeat(80) }],
  [
    'POST',
    '/authentication/refresh',
    { tokenId: 'none', refreshToken: 'none' },
  ],
];

export default {
  populate,
  secondRoot: '/v1',
  withIds: atEach(ROOTS, [...withIds, ...inFields]),
  open: atEach(ROOTS, logins),
  withoutIds: atEach(ROOTS, own),
};
