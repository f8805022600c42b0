import { listRoutes, printRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';

/** The routes that need no credentials. Opening a route is a decision made here. */
const declared = {
  public: [
    'GET /.well-known/jwks.json',
    'GET /activate',
    'GET /assets/:name',
    'GET /docs',
    'GET /health',
    'GET /login',
    'GET /metrics',
    'GET /openapi.json',
    'GET /password-reset',
    'GET /password-reset/confirm',
    'GET /privilege',
    'GET /ready',
    'GET /schema/user',
    'GET /setup',
    'GET /social-login',
    'GET /social-login/:provider',
    'GET /social-login/:provider/callback',
    'POST /social-login',
    'GET /verify',
    'POST /activate',
    'POST /exchange-one-time-token',
    'POST /password-reset',
    'POST /password-reset/confirm',
    'POST /session/passkey',
    'POST /session/passkey/offer',
    'POST /session/refresh',
    'POST /session/second-step',
    'POST /session/second-step/offer',
    'POST /setup',
    'POST /sign-up',
    'POST /verify',
  ],
  anyone: ['GET /'],
  login: ['POST /session'],
};

const server = useServer();
const UNKNOWN_KEY = 'k'.repeat(80);
let routes;

beforeAll(async () => {
  routes = await listRoutes();
});

it('requires credentials on every route but the declared ones', () => {
  const expected = Object.entries(declared).flatMap(([who, names]) =>
    names.map((name) => `${name}: ${who}`),
  );
  // Fastify answers HEAD wherever there is a GET, and it must have the same guard.
  const found = routes
    .filter(({ who }) => who !== 'authenticated')
    .map(
      ({ method, url, who }) =>
        `${method === 'HEAD' ? 'GET' : method} ${url}: ${who}`,
    );
  expect([...new Set(found)].toSorted()).toEqual(expected.toSorted());
});

it('does not start with a route that declares nothing', async () => {
  await expect(printRoutes(server.storage, '--undeclared')).rejects.toThrow(
    'GET /forgotten does not say who may call it.',
  );
});

it.each([
  ['no credentials', undefined],
  ['an unknown key', UNKNOWN_KEY],
  ['a malformed JWT', 'not.a.token'],
])('answers 401 to %s on every authenticated route', async (_what, token) => {
  const closed = routes.filter(({ who }) => who === 'authenticated');
  const withoutHead = closed.filter(({ method }) => method !== 'HEAD');
  expect(withoutHead.length).toBeGreaterThanOrEqual(103);
  for (const { method, url } of closed) {
    const path = url.replace(/:\w+/g, server.admin.id);
    expect({
      method,
      url,
      ...(await server.as(token).send(method, path)),
    }).toMatchObject({
      method,
      url,
      status: 401,
      headers: { 'www-authenticate': 'Bearer' },
    });
  }
});

it('ignores a bad key on a public route, but not where a key would count', async () => {
  expect((await server.anyone.get('/')).status).toBe(200);
  expect((await server.as(UNKNOWN_KEY).get('/health')).status).toBe(200);
  expect((await server.as(UNKNOWN_KEY).get('/')).status).toBe(401);
});
