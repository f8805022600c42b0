import { json, oauth } from './oauth.js';

const refusal = (error) =>
  json({ error }, error === 'invalid_client' ? 401 : 400);

function standIn(prefix, flow, profile, more = {}) {
  return {
    settings: (url) => ({
      [`${prefix}_AUTHORIZE_URL`]: `${url}/authorize`,
      [`${prefix}_TOKEN_URL`]: `${url}/token`,
      [`${prefix}_PROFILE_URL`]: `${url}/user`,
    }),
    routes: {
      '/authorize': flow.authorize,
      '/token': flow.token,
      '/user': flow.guarded(profile),
      ...more,
    },
  };
}

const claims =
  (locale, more = () => ({})) =>
  ({ person, scopes }) =>
    json({
      sub: person.id,
      ...more(person),
      ...(scopes.includes('profile') && {
        name: person.name,
        given_name: person.givenName,
        family_name: person.familyName,
        picture: person.picture,
        locale,
      }),
      ...(scopes.includes('email') && {
        email: person.email,
        email_verified: person.verified,
      }),
    });

export function google(registry) {
  const alsoReturns = { scope: 'openid', authuser: '0', prompt: 'consent' };
  const flow = oauth(
    { scopes: ['openid', 'email', 'profile'], refusal, alsoReturns },
    registry,
  );
  return standIn(
    'GOOGLE',
    flow,
    claims('pt-PT', ({ hd }) => ({ hd })),
  );
}

export function linkedin(registry) {
  const rules = {
    scopes: ['openid', 'profile', 'email'],
    pkce: 'refused',
    denial: 'user_cancelled_authorize',
    refusal,
  };
  return standIn(
    'LINKEDIN',
    oauth(rules, registry),
    claims({ language: 'pt', country: 'PT' }),
  );
}

export function github(registry) {
  // Always 200, and a form unless JSON is asked for.
  const grant = (body, { headers }) =>
    headers.accept === 'application/json'
      ? json(body)
      : { status: 200, body: String(new URLSearchParams(body)) };
  const flow = oauth(
    {
      scopes: ['read:user', 'user:email'],
      alsoReturns: { iss: 'https://github.com/login/oauth' },
      grant,
      refusal: (why, request) =>
        grant(
          {
            error:
              why === 'invalid_client'
                ? 'incorrect_client_credentials'
                : 'bad_verification_code',
          },
          request,
        ),
    },
    registry,
  );
  const named =
    (answer) =>
    (held, { headers, query }) =>
      headers['user-agent'] ? answer(held, query) : json({}, 403);
  const user = ({ person }) =>
    json({
      id: Number(person.id),
      login: 'octo',
      name: person.name,
      email: null,
    });
  const emails = ({ person, scopes }, { page = 1, per_page = 30 }) => {
    if (!scopes.includes('user:email') || !person.email)
      return json({ message: 'Not Found' }, 404);
    const spare = {
      email: 'spare@people.test',
      primary: false,
      verified: true,
    };
    const all = [
      ...Array(person.spareEmails ?? 1).fill(spare),
      { email: person.email, primary: true, verified: person.verified },
    ];
    const size = Math.min(per_page, 100);
    return json(all.slice((page - 1) * size, page * size));
  };
  return standIn('GITHUB', flow, named(user), {
    '/user/emails': flow.guarded(named(emails)),
  });
}

export function x(registry) {
  const flow = oauth(
    {
      scopes: ['users.read', 'tweet.read', 'users.email'],
      pkce: 'required',
      basic: true,
      refusal,
    },
    registry,
  );
  return standIn('X', flow, ({ person, scopes }, { query }) => {
    if (!scopes.includes('users.read') || !scopes.includes('tweet.read'))
      return json({ title: 'Forbidden' }, 403);
    const showsEmail =
      scopes.includes('users.email') &&
      query['user.fields']?.includes('confirmed_email') &&
      person.verified === true;
    return json({
      data: {
        id: person.id,
        name: person.name,
        username: 'chirp',
        ...(showsEmail && { confirmed_email: person.email }),
      },
    });
  });
}
