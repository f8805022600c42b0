import { ok } from '../../../support/client.js';

export async function addSessions({ server, steps, user, hallpass }) {
  const { anyone } = server;
  const logIn = (carrier) =>
    ok(anyone.post('/session', { ...user.login, carrier }));

  steps.present('a session key', (await logIn('key')).accessToken);
  const lasting = await logIn('lasting');
  steps.read(`/session/${lasting.id}`);
  steps.present('a lasting JWT', lasting.accessToken);

  const { refreshToken } = await logIn('jwt');
  const pair = await ok(anyone.post('/session/refresh', { refreshToken }));
  const refresh = (name, token, more) =>
    steps.post(name, '/session/refresh', { refreshToken: token }, more);
  steps.present('a JWT', pair.accessToken);
  refresh('a refresh token', pair.refreshToken);
  refresh('a spent refresh token', refreshToken, { refusal: 401 });

  const ended = await logIn('jwt');
  await ok(server.as(ended.accessToken).delete('/session/current'));
  steps.present('the JWT of an ended session', ended.accessToken, {
    refusal: 401,
  });

  const { headers } = await anyone.post('/session', user.login, {
    prefer: 'session=cookie',
    'sec-fetch-site': 'same-origin',
  });
  steps.use("the console's cookie", {
    path: '/session/current',
    headers: { cookie: headers['set-cookie'].split(';')[0] },
  });

  await addOneTimeTokens(server, steps, user);
  // The JWTs above then depend on keys that are no longer the newest.
  await hallpass('rotate-signing-keys', '--after', '0');
  steps.read('/.well-known/jwks.json');
}

async function addOneTimeTokens({ admin, anyone }, steps, user) {
  const path = '/exchange-one-time-token';
  const issue = async () => {
    const { token } = await ok(admin.post(`${user.href}/one-time-token`));
    return { token };
  };
  steps.post('a one-time token', path, await issue());
  const spent = await issue();
  await ok(anyone.post(path, spent));
  steps.post('a spent one-time token', path, spent, { refusal: 400 });
}
