import { browserAgent } from '../../../support/browser-agent.js';
import { ok } from '../../../support/client.js';
import { makeApp } from '../../../support/make.js';
import { newPkce } from '../../../support/social.js';
import { pathOf } from '../../run/providers.js';
import { bearer } from './steps.js';
import { CALLBACK } from './tenants.js';

/** A third party's app in the user's pool, so that the user's consent is stored too. */
export async function addOAuth(context) {
  const { server, steps, app, user } = context;
  const party = await makeApp(server, {
    name: 'Timetables',
    pool: app.pool,
    thirdParty: true,
    backchannelLogoutUri: 'https://127.0.0.1:1/logout',
    redirectUris: [CALLBACK],
  });
  const { authorize, authorizePath, cookies } = browserFor(context, party);
  const redeem = (form) =>
    ok(server.anyone.post('/token', new URLSearchParams(form)));

  const tokens = await redeem(await authorize());
  const { access_token, refresh_token } = tokens;
  const client = credentialsOf(party);
  steps.present('an OAuth access token', access_token);
  steps.use('a request for claims', {
    path: '/userinfo',
    headers: bearer(access_token),
  });
  steps.use('an introspection', {
    path: '/introspect',
    form: { ...client, token: access_token },
  });
  steps.use('an OAuth refresh token', {
    path: '/token',
    form: { ...client, grant_type: 'refresh_token', refresh_token },
  });
  steps.use('an authorization code', {
    path: '/token',
    form: await authorize(),
  });

  const own = await redeem({
    ...credentialsOf(app),
    grant_type: 'client_credentials',
  });
  steps.present("an app's own OAuth token", own.access_token);

  const headers = { cookie: cookies(), accept: 'text/html' };
  steps.use("the hosted pages' cookie", {
    path: `/hosted/${app.id}/account/addresses`,
    headers,
    pageShows: user.email,
  });
  steps.use('a stored consent', {
    path: authorizePath({ prompt: 'none', id_token_hint: tokens.id_token }),
    headers,
  });
}

export function credentialsOf({ id, secretKey }) {
  return { client_id: id, client_secret: secretKey };
}

export function browserFor({ server, user, publicUrl }, party) {
  const browser = browserAgent(server.url);
  const { codeVerifier, code_challenge } = newPkce();
  const authorizePath = (more) =>
    `/authorize?${new URLSearchParams({
      client_id: party.id,
      redirect_uri: CALLBACK,
      response_type: 'code',
      scope: 'openid profile email',
      code_challenge,
      code_challenge_method: 'S256',
      ...more,
    })}`;

  /** Takes a redirect to the public URL to the server's port. */
  async function follow(pending) {
    const page = await pending;
    return page.url.origin === publicUrl
      ? follow(browser.open(pathOf(page.url)))
      : page;
  }

  /** Returns the form that redeems the code. */
  async function authorize(more) {
    const { identifier, password } = user.login;
    let page = await follow(browser.open(authorizePath(more)));
    for (const form of [
      { identifier, password },
      { decision: 'allow', user: user.id },
    ])
      if (!page.hasLeft) page = await follow(browser.post(page.url, form));
    return {
      ...credentialsOf(party),
      grant_type: 'authorization_code',
      code: page.url.searchParams.get('code'),
      code_verifier: codeVerifier,
      redirect_uri: CALLBACK,
    };
  }

  const cookies = () =>
    [...browser.cookies.values()]
      .filter(({ path }) => path === '/')
      .map(({ name, value }) => `${name}=${value}`)
      .join('; ');
  return { authorize, authorizePath, cookies };
}
