import {
  external,
  JSON_API,
  makeJazerFixture,
  TOKENS,
  userDocument,
  USERS,
} from '../../jazer/support.js';

const request = (method, path, body, headers) => [
  method,
  path,
  body,
  {
    headers: {
      'api-key': '{credential}',
      'application-id': '{app}',
      ...headers,
    },
  },
];

async function populate(server) {
  const { tenant, app, key, api } = await makeJazerFixture(server);
  const user = await api.addUser({ name: 'Private' });
  const token = await api.addToken(user);
  return {
    tenant: tenant.id,
    app: app.id,
    ids: { app: app.id, user: user.id, token: token.id },
    owners: { owner: server.as(key) },
  };
}

export default {
  populate,
  withIds: [
    request('GET', `${USERS}?filter[id]={user}`),
    request('POST', USERS, userDocument()),
    request('GET', `${USERS}/{user}`),
    request(
      'PATCH',
      `${USERS}/{user}`,
      userDocument({ name: 'Changed' }, '{user}'),
    ),
    request('DELETE', `${USERS}/{user}`),
    request('GET', `${TOKENS}?filter[user]={user}&include=user`),
    request('GET', `${TOKENS}?filter[id]={token}`),
    request('POST', TOKENS, undefined, { externalUser: '{user}' }),
    request('GET', `${TOKENS}/{token}?include=user`),
    request('DELETE', `${TOKENS}/{token}`),
  ],
  prepare: ({ headers: { externalUser, ...headers } = {} }) => ({
    headers: {
      'content-type': JSON_API,
      ...headers,
      ...(externalUser && external(externalUser)),
    },
  }),
};
