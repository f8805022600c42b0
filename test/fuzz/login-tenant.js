import { addPasskey, offerTo } from '../factors/support.js';
import { Passkey, totpCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { makeEstate } from '../support/full-tenant.js';
import { makeUser } from '../support/make.js';
import { forAll, RETURN } from '../support/social.js';

/** An estate whose app has every way in. `keyholder` is a user with a passkey. */
export async function makeOpenEstate({ server, world, origin }) {
  const estate = await makeEstate(server);
  const { app } = estate.ids;
  const client = world.client(`${origin}/social-login/github/callback`);
  await ok(
    server.admin.put(`/app/${app}`, {
      activation: 'returned',
      redirectUris: [RETURN],
      postLogoutRedirectUris: [RETURN],
      providers: forAll(client),
    }),
  );
  const keyholder = await makeUser(server, { app });
  const { passkey } = await addPasskey(keyholder, origin);
  return {
    ...estate,
    keyholder,
    facebookToken: () => world.facebook.token(client, world.person()),
    link: (user) =>
      user.post(`${user.href}/provider`, {
        facebookToken: world.facebook.token(client, world.person()),
      }),
    async passkeyLogin() {
      const { ticket, publicKey } = await ok(
        server.anyone.post('/session/passkey/offer', { app }),
      );
      return { ticket, passkey: passkey.get(publicKey) };
    },
    async newPasskey(user) {
      const { ticket, publicKey } = await ok(offerTo(user, 'passkey'));
      return { ticket, passkey: new Passkey(origin).create(publicKey) };
    },
    async newTotp(user) {
      const { ticket, totp } = await ok(offerTo(user, 'totp'));
      return { ticket, authenticationCode: totpCode(totp.secret) };
    },
    /** A recovery code, unlike an authenticator's, lasts as long as the search does. */
    async secondStep(user = estate.guarded) {
      const { body } = await server.anyone.post('/session', user.login);
      const authenticationCode = estate.guarded.totp.recoveryCodes[0];
      return { challenge: body.challenge, authenticationCode };
    },
  };
}
