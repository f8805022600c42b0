import * as oidc from 'openid-client';
import { client, ok } from '../support/client.js';
import { freePort, useServer } from '../support/server.js';
import { makeParty } from './relying-party.js';
import { makeApi, useExamples } from './support.js';

// The example is built on `express-oauth2-jwt-bearer`.

const server = useServer();
const runExample = useExamples();
let party, api, user, url;

beforeAll(async () => {
  party = await makeParty(server);
  api = await makeApi(server, party.app);
  user = await party.addUser({ privileges: { '*': ['orders:read'] } });
  const PORT = await freePort();
  url = `http://127.0.0.1:${PORT}`;
  await runExample('api.js', {
    ISSUER: server.url,
    AUDIENCE: api.identifier,
    PORT,
  });
});

const tokensFor = (resource) =>
  party.logIn(user, { resource, scope: 'openid orders:read orders:write' });

it('accepts a token, and enforces its scope', async () => {
  const caller = client(url, (await tokensFor(api.identifier)).access_token);
  expect(await ok(caller.get('/orders'))).toEqual({ orders: [] });
  expect(await caller.post('/orders')).toMatchObject({
    status: 403,
    body: { error: 'insufficient_scope' },
  });
});

it("accepts an app's own token, also one that is bound to a key", async () => {
  const apiScopes = { [api.identifier]: ['orders:write'] };
  const { app, config } = await makeParty(server, { apiScopes });
  const DPoP = oidc.getDPoPHandle(config, await oidc.randomDPoPKeyPair());
  const { access_token } = await oidc.clientCredentialsGrant(
    config,
    { resource: api.identifier },
    { DPoP },
  );
  const response = await oidc.fetchProtectedResource(
    config,
    access_token,
    new URL(`${url}/orders`),
    'POST',
    undefined,
    undefined,
    { DPoP },
  );
  expect(await response.json()).toEqual({ id: 1, owner: app.id });
  expect((await client(url, access_token).post('/orders')).status).toBe(401);
});

it('refuses a token for another audience, and every other JWT of Hallpass', async () => {
  const other = await makeApi(server, party.app);
  const tokens = await tokensFor(other.identifier);
  expect(await client(url, tokens.access_token).get('/orders')).toMatchObject({
    status: 401,
    body: { error: 'invalid_token', message: expect.stringContaining('aud') },
  });
  for (const token of [tokens.id_token, user.token, undefined])
    expect((await client(url, token).get('/orders')).status).toBe(401);
});
