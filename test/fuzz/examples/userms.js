import { newEmail, PASSWORD } from '../../support/make.js';
import { RETURN } from '../../support/social.js';
import { addApp, addAppUser, addEnterprise, V1 } from '../../userms/support.js';
import { bearer, browserOn, queryIn } from '../browser.js';

const AUTH = `${V1}/users/auth`;

const wrapped = (wrapper, fields) => ({ wrapper, body: { [wrapper]: fields } });

export async function userms(harness) {
  const { server, mockProviders, origin } = harness;
  const client = mockProviders.client(`${origin}${AUTH}/github/callback`);
  const enterprise = await addEnterprise(server, {
    github_id: client.clientId,
    github_key: client.clientSecret,
  });
  const app = await addApp(server, enterprise, { callback: RETURN });
  const user = await addAppUser(app, { uattr: { mark: 1 } });
  return {
    headers: bearer(enterprise.admin.token),
    keys: [enterprise.admin.token, app.token, client.clientSecret],
    names: {
      enterprises: enterprise.slug,
      apps: app.slug,
      users: user.uuid,
      auth: 'github',
    },
    examples: {
      ...management(server, enterprise, await addEnterprise(server)),
      ...users(app, user),
      [`GET ${AUTH}/*`]: { query: { id: app.slug } },
      async [`GET ${AUTH}/*/callback`]() {
        const browser = browserOn(harness);
        const callback = await browser.consent(`${AUTH}/github?id=${app.slug}`);
        return { query: queryIn(callback), headers: browser.headers() };
      },
    },
  };
}

function management(server, { admin, slug }, spare) {
  const terms = { name: 'Changed', domain: 'horta.test' };
  return {
    'POST /clients/sign_in': wrapped('client', {
      email: admin.email,
      password: PASSWORD,
    }),
    [`POST ${V1}/enterprises`]: wrapped('enterprise', terms),
    [`PUT ${V1}/enterprises/*`]: wrapped('enterprise', terms),
    [`PATCH ${V1}/enterprises/*`]: wrapped('enterprise', terms),
    [`DELETE ${V1}/enterprises/*`]: {
      headers: bearer(server.admin.token),
      params: [spare.slug],
    },
    [`POST ${V1}/apps`]: wrapped('app', { ...terms, enterprise_id: slug }),
    [`PUT ${V1}/apps/*`]: wrapped('app', terms),
    [`PATCH ${V1}/apps/*`]: wrapped('app', terms),
  };
}

function users(app, { email }) {
  const headers = bearer(app.token);
  const sent = (fields) => ({ headers, ...wrapped('user', fields) });
  const uattr = { sizes: ['s'] };
  const comparisons = {
    ...{ key1: 'mark', comparison1: 'greater', value1: '0' },
    ...{ key2: 'created_at', comparison2: 'greater', value2: '2020-01-01' },
    ...{ key3: 'email', value3: email },
  };
  return {
    [`GET ${V1}/users`]: { headers: {}, query: { token: app.token } },
    [`GET ${V1}/users/search`]: { headers, query: comparisons },
    [`POST ${V1}/users`]: sent({
      email: newEmail(),
      password: PASSWORD,
      uattr,
    }),
    [`PUT ${V1}/users/*`]: sent({ uattr }),
    [`PATCH ${V1}/users/*`]: {
      headers,
      isForm: true,
      body: { 'user[uattr][sizes][]': 's', 'user[email]': newEmail() },
    },
    [`POST ${V1}/users/authenticate`]: sent({ email, password: PASSWORD }),
  };
}
