import { makeApi } from '../../oidc/support.js';
import { ok } from '../../support/client.js';
import { makeApp, makeUser } from '../../support/make.js';
import { newPkce, RETURN } from '../../support/social.js';
import { bearer, browserOn, queryIn } from '../browser.js';

/** An app, and the steps of a login to it. */
export async function makeCodeFlow(harness, app) {
  const { codeVerifier, code_challenge } = newPkce();
  const client = { client_id: app.id, client_secret: app.secretKey };
  const query = {
    ...{ client_id: app.id, redirect_uri: RETURN, response_type: 'code' },
    ...{ scope: 'openid profile', state: 'kept', nonce: 'once' },
    ...{ code_challenge, code_challenge_method: 'S256', prompt: 'consent' },
    ...{ max_age: '3600', login_hint: 'ilse', response_mode: 'query' },
  };
  const user = await makeUser(harness.server, { app: app.id });
  const decision = { decision: 'allow', user: user.id };
  /** A browser, and the URL that it goes to next: after 1 step consent, after 3 the app. */
  async function after(steps) {
    const browser = browserOn(harness);
    await browser.logIn(app.id, user);
    let url = `/authorize?${new URLSearchParams(query)}`;
    for (const body of [undefined, decision, undefined].slice(0, steps))
      url = await browser.leadsTo(url, body);
    return { url, headers: browser.headers(), params: [url.split('/').at(-1)] };
  }
  const redemption = async () => ({
    ...client,
    grant_type: 'authorization_code',
    code: queryIn((await after(3)).url).code,
    redirect_uri: RETURN,
    code_verifier: codeVerifier,
  });
  const tokens = await ok(
    harness.server.anyone.post(
      '/token',
      new URLSearchParams(await redemption()),
    ),
  );
  return { client, query, user, decision, after, redemption, tokens };
}

export async function oidc(harness) {
  const app = await makeApp(harness.server, {
    redirectUris: [RETURN],
    allowDeviceFlow: true,
  });
  const { identifier: resource } = await makeApi(harness.server, app, {
    identifier: 'urn:test:orders',
    allowSelfRegistered: true,
  });
  await ok(
    harness.server.admin.put(`/app/${app.id}`, {
      apiScopes: { [resource]: ['orders:read'] },
    }),
  );
  const metadata = {
    client_name: 'Agent',
    redirect_uris: ['http://127.0.0.1/callback'],
    grant_types: ['authorization_code', 'refresh_token'],
    response_types: ['code'],
    token_endpoint_auth_method: 'none',
  };
  const { client_id } = await ok(
    harness.server.anyone.post('/register', metadata),
  );
  const flow = await makeCodeFlow(harness, app);
  const { client, query, tokens, after } = flow;
  const { access_token, refresh_token, id_token } = tokens;
  const basic = {
    authorization: `Basic ${btoa(`${app.id}:${app.secretKey}`)}`,
  };
  return {
    headers: {},
    isForm: true,
    keys: [app.secretKey, access_token, refresh_token],
    names: {},
    examples: {
      'GET /authorize': [
        async () => ({
          ...(await after(0)),
          params: [],
          query: { ...query, id_token_hint: id_token },
        }),
        {
          query: {
            ...query,
            client_id,
            redirect_uri: metadata.redirect_uris[0],
            resource,
          },
        },
      ],
      'POST /par': { body: { ...client, ...query, audience: resource } },
      'POST /device-authorization': {
        body: { ...client, scope: 'openid orders:read', resource },
      },
      'POST /register': { isForm: false, body: metadata },
      'POST /authorize': { body: query },
      'GET /authorize/*': () => after(2),
      'POST /token': [
        async () => ({ body: await flow.redemption() }),
        { body: { ...client, grant_type: 'refresh_token', refresh_token } },
        { headers: basic, body: { grant_type: 'client_credentials' } },
        {
          headers: basic,
          body: {
            grant_type: 'client_credentials',
            resource,
            scope: 'orders:read',
          },
        },
      ],
      'GET /userinfo': { headers: bearer(access_token) },
      'POST /userinfo': { body: { access_token } },
      'POST /introspect': { headers: basic, body: { token: access_token } },
      'POST /revoke': {
        body: {
          ...client,
          token: refresh_token,
          token_type_hint: 'refresh_token',
        },
      },
    },
  };
}
