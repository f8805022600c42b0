import { ok } from '../../../support/client.js';
import { PASSWORD } from '../../../support/make.js';
import { unlink } from '../../../support/social.js';
import { beginSocialLogin, socialLoginCode } from '../../run/providers.js';
import { bearer } from './steps.js';
import { CALLBACK, CLIENTS } from './tenants.js';

const PATH = '/social-login';

export async function addSocialLogins(context) {
  const { server, steps, app } = context;
  const body = { app: app.id };
  const logins = Object.keys(CLIENTS).map((name, index) =>
    loginAt(name, app, index),
  );
  for (const socialLogin of logins) {
    const code = await socialLoginCode(context, socialLogin);
    const { user, accessToken } = await ok(
      server.anyone.post(PATH, { ...body, code }),
    );
    steps.read(`/user/${user}/provider?embed=item`, bearer(accessToken));
    steps.post(`a login through ${socialLogin.provider}`, PATH, body, {
      socialLogin,
    });
  }
  await addUnlink(context, logins.length);
  const [first, second] = logins;
  const code = await socialLoginCode(context, first);
  const begun = await beginSocialLogin(server, second);
  steps.post("a social login's code", PATH, { ...body, code });
  steps.post('a social login that has begun', PATH, body, {
    socialLogin: { ...second, begun },
  });
}

async function addUnlink(context, index) {
  const { server, steps, app } = context;
  const login = loginAt('google', app, index);
  login.person.email = 'runa.unlinked@people.test';
  const code = await socialLoginCode(context, login);
  const { user, accessToken } = await ok(
    server.anyone.post(PATH, { app: app.id, code }),
  );
  const [own, href] = [server.as(accessToken), `/user/${user}`];
  await ok(own.put(`${href}/password`, { newPassword: PASSWORD }));
  await unlink(own, { href }, 'google');
  steps.read(`${href}/provider`);
}

function loginAt(provider, app, index) {
  const query = new URLSearchParams({ app: app.id, redirect_uri: CALLBACK });
  return {
    provider,
    start: `${PATH}/${provider}?${query}`,
    client: CLIENTS[provider],
    person: {
      id: String(7_000_000_001 + index),
      name: 'Rúna Vík',
      givenName: 'Rúna',
      familyName: 'Vík',
      email: `runa.${provider}@people.test`,
      verified: true,
    },
  };
}
