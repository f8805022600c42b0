import { makeAppKey } from '../support/access.js';
import { client, ok } from '../support/client.js';
import { makeApp, makeTenant } from '../support/make.js';

export const JSON_API = 'application/vnd.api+json';
export const USER = 'core.external-user';
export const TOKEN = 'core.external-user.token';
export const USERS = `/users/${USER}`;
export const TOKENS = `/users/${TOKEN}`;

const ID = '[0-9a-fA-F]{24}';

/** What a login provider's key needs: Jazer's four permissions. */
const PROVIDER = {
  privileges: { '*': ['write-users'] },
  rules: [
    { path: '/users/core\\.external-user', access: 'cr' },
    { path: `/users/core\\.external-user/${ID}`, access: 'rud' },
    { path: '/users/core\\.external-user\\.token', access: 'cr' },
    { path: `/users/core\\.external-user\\.token/${ID}`, access: 'rd' },
  ],
};

export const external = (id) => ({
  authorization: `External ${btoa(`id:${id}`)}`,
});

export const userDocument = (attributes, id) => ({
  data: { type: USER, id, attributes },
});

/** For `toMatchObject`: a JSON:API error, with `source` if one is given. */
export function failure(status, source) {
  return {
    status,
    headers: { 'content-type': JSON_API },
    body: { errors: [{ status: String(status), ...(source && { source }) }] },
  };
}

/** A client with Jazer's headers. Without `key` or `appId`, that header is not sent. */
export function jazer(server, key, appId, headers = {}) {
  const http = client(server.url, undefined, {
    accept: JSON_API,
    'content-type': JSON_API,
    ...(key && { 'api-key': key }),
    ...(appId && { 'application-id': appId }),
    ...headers,
  });
  const issue = (id) => http.post(TOKENS, undefined, external(id));
  return {
    ...http,
    issue,
    change: (id, attributes) =>
      http.patch(`${USERS}/${id}`, userDocument(attributes, id)),
    addUser: async (attributes) =>
      (await ok(http.post(USERS, userDocument(attributes)))).data,
    addToken: async ({ id }) => (await ok(issue(id))).data,
  };
}

/** An app, and a client that holds its provider's key. */
export async function makeJazerFixture(server, fields = {}) {
  const tenant = fields.tenant ?? (await makeTenant(server)).id;
  const app = await makeApp(server, { ...fields, tenant });
  const { key } = await makeAppKey(server, app, PROVIDER);
  return {
    tenant: { id: tenant },
    app,
    key,
    api: jazer(server, key, app.id),
    /** As an untrusted client calls: the public key, and a user's token. */
    holding: ({ attributes }) =>
      jazer(server, app.publicKey, app.id, {
        authorization: `Bearer ${attributes.token}`,
      }),
  };
}
