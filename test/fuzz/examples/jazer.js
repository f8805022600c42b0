import {
  external,
  JSON_API,
  makeJazerFixture,
  TOKEN,
  TOKENS,
  USER,
  userDocument,
  USERS,
} from '../../jazer/support.js';

export async function jazer({ server }) {
  const { app, api, key } = await makeJazerFixture(server);
  const attributes = { name: 'Edda', joined: { $date: '2021-03-14' } };
  const user = await api.addUser(attributes);
  const token = await api.addToken(user);
  const headers = {
    accept: JSON_API,
    'content-type': JSON_API,
    'api-key': key,
    'application-id': app.id,
  };
  const shape = { [`fields[${USER}]`]: 'name' };
  const page = { 'page[offset]': '0', 'page[limit]': '5' };
  return {
    headers,
    keys: [key, app.secretKey, token.attributes.token],
    names: { [USER]: user.id, [TOKEN]: token.id },
    examples: {
      [`GET ${USERS}`]: { query: { ...userSearch, ...shape, ...page } },
      [`POST ${USERS}`]: { query: shape, body: userDocument(attributes) },
      [`PATCH ${USERS}/*`]: { body: userDocument(attributes, user.id) },
      [`GET ${TOKENS}`]: {
        query: { ...tokenSearch, 'filter[user]': user.id, ...page },
      },
      [`POST ${TOKENS}`]: {
        headers: { ...headers, ...external(user.id) },
        body: { data: { type: TOKEN } },
      },
    },
  };
}

const userSearch = {
  'filter[name]': 'Edda',
  'filter[name][ne]': 'Embla',
  'filter[plan][seats][in]': '1,2',
  'filter[joined][gt][$date]': '2020-01-01',
  sort: '-name',
};

const tokenSearch = {
  'filter[created][gte]': '2020-01-01',
  include: 'user',
  sort: '-created',
};
