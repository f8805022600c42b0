import { CALLBACK, makeParty } from '../oidc/relying-party.js';
import { useServer } from '../support/server.js';

const server = useServer();

async function policiesOf(routes) {
  const policies = {};
  for (const route of routes) {
    const { headers } = await server.anyone.get(route, { accept: 'text/html' });
    policies[route] = headers['cross-origin-opener-policy'] ?? 'none';
  }
  return policies;
}
const each = (routes, policy) =>
  Object.fromEntries(routes.map((route) => [route, policy]));

it('sends no opener policy with the pages, redirects and errors of a login or logout', async () => {
  const { app, begin } = await makeParty(server);
  const routes = [
    `/authorize${(await begin()).url.search}`,
    '/authorize?client_id=unknown',
    '/authorize/expired',
    '/interaction/expired',
    ...['login', 'sign-up', 'second-factor', 'account', 'missing'].map(
      (page) => `/hosted/${app.id}/${page}`,
    ),
    '/hosted/unknown/login',
    `/logout?client_id=${app.id}`,
    `/social-login/google?app=${app.id}&redirect_uri=${CALLBACK}`,
    '/social-login/google/callback?state=expired',
    `/api/v1/users/auth/facebook?id=${app.id}`,
    '/api/v1/users/auth/facebook/callback?state=expired',
  ];
  expect(await policiesOf(routes)).toEqual(each(routes, 'none'));
});

it('keeps the policy on the console and the API browser', async () => {
  const routes = [
    '/',
    '/login',
    '/login?next=/hosted/',
    '/user',
    '/docs',
    '/console',
    '/console/hosted/',
    '/hosted-elsewhere',
  ];
  expect(await policiesOf(routes)).toEqual(each(routes, 'same-origin'));
});
