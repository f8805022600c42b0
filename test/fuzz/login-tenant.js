import { addPasskey, offerTo } from '../factors/support.js';
import { Passkey, totpCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { makeFullTenant } from '../support/full-tenant.js';
import { makeUser } from '../support/make.js';
import { forAll, RETURN } from '../support/social.js';

/** A full tenant (see `makeFullTenant`) whose app allows every login method. */
export async function makeLoginTenant({ server, mockProviders, origin }) {
  const fullTenant = await makeFullTenant(server);
  const { app } = fullTenant.ids;
  const client = mockProviders.client(`${origin}/social-login/github/callback`);
  await ok(
    server.admin.put(`/app/${app}`, {
      activation: 'returned',
      redirectUris: [RETURN],
      postLogoutRedirectUris: [RETURN],
      providers: forAll(client),
    }),
  );
  const passkeyUser = await makeUser(server, { app });
  const { passkey } = await addPasskey(passkeyUser, origin);
  return {
    ...fullTenant,
    passkeyUser,
    facebookToken: () =>
      mockProviders.facebook.token(client, mockProviders.person()),
    link: (user) =>
      user.post(`${user.href}/provider`, {
        facebookToken: mockProviders.facebook.token(
          client,
          mockProviders.person(),
        ),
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
    async secondStep(user = fullTenant.guarded) {
      const { body } = await server.anyone.post('/session', user.login);
      const authenticationCode = fullTenant.guarded.totp.recoveryCodes[0];
      return { challenge: body.challenge, authenticationCode };
    },
  };
}
