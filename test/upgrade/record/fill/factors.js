import { addPasskey, addTotp } from '../../../factors/support.js';
import { ok } from '../../../support/client.js';
import { addPerson } from './users.js';

export async function addFactors(context) {
  await addCodes(context);
  await addPasskeys(context);
}

async function addCodes(context) {
  const { server, steps } = context;
  const user = await addPerson(context, 'Tindra');
  const { secret, recoveryCodes } = await addTotp(user);
  const [spent, second, third] = recoveryCodes.map((authenticationCode) => ({
    authenticationCode,
  }));
  await ok(server.anyone.post('/session', { ...user.login, ...spent }));
  const { challenge } = (await server.anyone.post('/session', user.login)).body;
  steps.read(`${user.href}/auth-factor?embed=item`);
  steps.post('an open second-factor challenge', '/session/second-step', {
    challenge,
    ...third,
  });
  steps.logIn('a password without its second factor', user.login, {
    refusal: 403,
  });
  steps.logIn('a TOTP code', user.login, { totpSecret: secret });
  steps.logIn('a recovery code', { ...user.login, ...second });
  steps.logIn(
    'a spent recovery code',
    { ...user.login, ...spent },
    { refusal: 401 },
  );
}

/** An offer stores nothing, so its ticket and the signed answer can be sent later. */
async function addPasskeys(context) {
  const { server, steps, app, publicUrl } = context;
  const user = await addPerson(context, 'Pauli');
  const { passkey } = await addPasskey(user, publicUrl);
  async function answerOffer() {
    const { ticket, publicKey } = await ok(
      server.anyone.post('/session/passkey/offer', { app: app.id }),
    );
    return { ticket, passkey: passkey.get(publicKey) };
  }
  const spent = await answerOffer();
  await ok(server.anyone.post('/session/passkey', spent));
  steps.read(`${user.href}/auth-factor?embed=item`);
  steps.post('a passkey', '/session/passkey', await answerOffer());
  steps.post("a passkey's earlier answer", '/session/passkey', spent, {
    refusal: 401,
  });
}
