import { createHmac } from 'node:crypto';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { json, oauth } from './oauth.js';

const VERSION = 'v26.0';
const graphError = (code) =>
  json({ error: { message: 'Refused', type: 'OAuthException', code } }, 400);

export async function facebook(registry) {
  const { clients } = registry;
  const flow = oauth(
    {
      separator: ',',
      scopes: ['public_profile', 'email'],
      refusal: (why) => graphError(why === 'invalid_client' ? 1 : 100),
    },
    registry,
  );
  const { privateKey, publicKey } = await generateKeyPair('RS256');
  const jwk = { ...(await exportJWK(publicKey)), kid: 'one', alg: 'RS256' };

  /** As for an app that has "Require app secret" switched on. */
  const isProven = ({ access_token, appsecret_proof }, clientId) =>
    appsecret_proof ===
    createHmac('sha256', clients.get(clientId).secret)
      .update(access_token)
      .digest('hex');

  function me({ query }) {
    const held = flow.tokens.get(query.access_token);
    if (!held || held.isDead) return graphError(190);
    if (!isProven(query, held.clientId)) return graphError(100);
    const { id, name, givenName, familyName, email, birthday, gender } =
      held.person;
    const all = {
      name,
      first_name: givenName,
      last_name: familyName,
      email,
      birthday,
      gender,
      picture: {
        data: { url: held.person.picture ?? 'https://pictures.test/f' },
      },
    };
    const fields = query.fields?.split(',') ?? ['name'];
    return json({
      id,
      ...Object.fromEntries(
        fields
          .filter((field) => field in all)
          .map((field) => [field, all[field]]),
      ),
    });
  }

  function debugToken({ query }) {
    const [clientId, secret] = query.access_token.split('|');
    if (clients.get(clientId)?.secret !== secret || !isProven(query, clientId))
      return graphError(190);
    const held = flow.tokens.get(query.input_token);
    if (!held) return json({ data: { is_valid: false, error: { code: 190 } } });
    if (held.clientId !== clientId) return graphError(100);
    return json({
      data: {
        app_id: clientId,
        type: 'USER',
        is_valid: !held.isDead,
        user_id: held.person.id,
        expires_at: 0,
      },
    });
  }

  return {
    settings: (url) => ({
      FACEBOOK_URL: `${url}/www`,
      FACEBOOK_GRAPH_URL: `${url}/graph`,
      FACEBOOK_LIMITED_URL: `${url}/limited`,
    }),
    routes: {
      [`/www/${VERSION}/dialog/oauth`]: flow.authorize,
      [`/graph/${VERSION}/oauth/access_token`]: flow.token,
      [`/graph/${VERSION}/me`]: me,
      [`/graph/${VERSION}/debug_token`]: debugToken,
      '/limited/.well-known/oauth/openid/jwks/': () => json({ keys: [jwk] }),
    },
    /** What Facebook's SDK would give an app. */
    token: ({ clientId }, person) => flow.issue(clientId, person, ['email']),
    revoke(token) {
      flow.tokens.get(token).isDead = true;
    },
    limitedToken(
      { clientId },
      { id, name, email },
      claims = {},
      key = privateKey,
    ) {
      const exp = Math.floor(Date.now() / 1000) + 3600;
      return new SignJWT({
        iss: 'https://www.facebook.com',
        aud: clientId,
        sub: id,
        exp,
        name,
        email,
        ...claims,
      })
        .setProtectedHeader({ alg: 'RS256', kid: 'one' })
        .sign(key);
    },
  };
}
