import {
  calculatePKCECodeChallenge,
  randomPKCECodeVerifier,
} from 'openid-client';
import {
  CALLBACK,
  makeParty,
  passPages,
} from '../../test/oidc/relying-party.js';
import { browserAgent } from '../../test/support/browser-agent.js';
import { ok } from '../../test/support/client.js';
import { newEmail, PASSWORD } from '../../test/support/make.js';

/**
 * For each kind of single-use secret, a function that issues one and returns a function that
 * uses it at a node.
 */
export async function singleUseSecrets(node, mailbox) {
  const party = await makeParty(node, { activation: 'returned' });
  return {
    'refresh token': () => refreshToken(party),
    'activation code': () => activationCode(node, party.app),
    'reset token': () => resetToken(node, party, mailbox),
    'authorization code': () => authorizationCode(node, party),
    'OAuth refresh token': () => oauthRefreshToken(party),
  };
}

function posting(path, body) {
  return ({ anyone }) => anyone.post(path, body);
}

export function tokenRequest({ id, secretKey }, fields) {
  const authorization = `Basic ${btoa(`${id}:${secretKey}`)}`;
  return ({ anyone }) =>
    anyone.post('/token', new URLSearchParams(fields), { authorization });
}

async function refreshToken(party) {
  const { session } = await party.addUser();
  return posting('/session/refresh', { refreshToken: session.refreshToken });
}

async function activationCode({ anyone }, app) {
  const signUp = { app: app.id, email: newEmail(), password: PASSWORD };
  const made = await ok(anyone.post('/sign-up', signUp));
  return posting('/activate', { user: made.id, code: made.activationCode });
}

async function resetToken({ anyone }, party, mailbox) {
  const { email } = await party.addUser();
  await ok(anyone.post('/password-reset', { email, app: party.app.id }));
  const { link } = await mailbox.take(email);
  return posting('/password-reset/confirm', {
    token: link.searchParams.get('token'),
    newPassword: 'four idle windmills',
  });
}

async function authorizationCode(node, party) {
  const verifier = randomPKCECodeVerifier();
  const { url } = await party.begin({
    code_challenge: await calculatePKCECodeChallenge(verifier),
  });
  const browser = browserAgent(node.url);
  const user = await party.addUser();
  const back = await passPages(browser, await browser.open(url), user);
  return tokenRequest(party.app, {
    grant_type: 'authorization_code',
    code: back.url.searchParams.get('code'),
    code_verifier: verifier,
    redirect_uri: CALLBACK,
  });
}

async function oauthRefreshToken(party) {
  const tokens = await party.logIn(await party.addUser(), {
    scope: 'openid offline_access',
    prompt: 'consent',
  });
  return tokenRequest(party.app, {
    grant_type: 'refresh_token',
    refresh_token: tokens.refresh_token,
  });
}
