import { exportJWK, generateKeyPair } from 'jose';
import { makeApi } from '../../../oidc/support.js';
import { ok } from '../../../support/client.js';
import { makeApp } from '../../../support/make.js';
import { browserFor, credentialsOf } from './oauth.js';
import { CALLBACK } from './tenants.js';

/** A resource server, with the tokens of an app and of a client that has registered itself. */
export async function addApis(context) {
  const { server, steps, app } = context;
  const post = (path, form) =>
    ok(server.anyone.post(path, new URLSearchParams(form)));
  const resource = 'https://orders.harbour.test';
  const { href } = await makeApi(server, app, {
    identifier: resource,
    allowSelfRegistered: true,
  });
  steps.read(href);

  const inPool = (fields) => makeApp(server, { pool: app.pool, ...fields });
  const { publicKey } = await generateKeyPair('ES256');
  await inPool({
    name: 'Signer',
    jwks: { keys: [await exportJWK(publicKey)] },
    requirePar: true,
    requireDpop: true,
  });
  await inPool({ name: 'Other signer', jwksUri: 'https://127.0.0.1:1/keys' });
  const worker = await inPool({
    name: 'Worker',
    apiScopes: { [resource]: ['orders:read'] },
    claims: { language: 'locale' },
    allowDeviceFlow: true,
  });
  steps.read(`/app/${worker.id}`);
  const { access_token: token } = await post('/token', {
    ...credentialsOf(worker),
    grant_type: 'client_credentials',
    resource,
  });
  steps.use("an app's JWT for an API", {
    path: '/introspect',
    form: { ...credentialsOf(worker), token },
  });
  const { user_code } = await post('/device-authorization', {
    ...credentialsOf(worker),
    scope: 'openid',
  });
  steps.use("a device's code", { path: `/device?user_code=${user_code}` });

  const { client_id, client_secret } = await ok(
    server.anyone.post('/register', {
      client_name: 'Agent',
      redirect_uris: [CALLBACK],
    }),
  );
  const { authorize } = browserFor(context, {
    id: client_id,
    secretKey: client_secret,
  });
  const { refresh_token } = await post(
    '/token',
    await authorize({ resource, scope: 'orders:read' }),
  );
  steps.use("a self-registered client's refresh token", {
    path: '/token',
    form: {
      client_id,
      client_secret,
      grant_type: 'refresh_token',
      refresh_token,
    },
  });
}
