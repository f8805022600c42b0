import { listRoutes, printRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';

/** Who may call what. A new route, or a change of guard, is a decision made here. */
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
  authenticated: [
    'GET /me',
    'GET /session',
    'GET /session/current',
    'DELETE /session/current',
    'GET /session/:id',
    'DELETE /session/:id',

    'GET /tenant',
    'POST /tenant',
    'GET /tenant/:id',
    'PUT /tenant/:id',
    'DELETE /tenant/:id',
    'GET /pool/:id',
    'PUT /pool/:id',

    'GET /app',
    'POST /app',
    'GET /app/:id',
    'PUT /app/:id',
    'DELETE /app/:id',
    'DELETE /app/current',
    'GET /app/:id/import',
    'POST /app/:id/import',
    'GET /app/:id/export',
    'GET /app/:id/key',
    'POST /app/:id/key',
    'GET /app/:id/key/:keyId',
    'PUT /app/:id/key/:keyId',
    'DELETE /app/:id/key/:keyId',
    'POST /app/:id/key/:keyId/rotate',

    'GET /user',
    'POST /user',
    'GET /user/:id',
    'PUT /user/:id',
    'DELETE /user/:id',
    'GET /user/:id/edit',
    'POST /user/:id/edit',
    'GET /user/:id/password',
    'PUT /user/:id/password',
    'POST /user/:id/unlock',
    'POST /user/:id/upgrade',
    'GET /user/:id/activation',
    'GET /user/:id/privileges',
    'PUT /user/:id/privileges',
    'GET /user/:id/api-key',
    'POST /user/:id/api-key',
    'GET /user/:id/api-key/:keyId',
    'DELETE /user/:id/api-key/:keyId',
    'GET /user/:id/edit/privileges',
    'POST /user/:id/edit/privileges',
    'PATCH /user/:id/edit/privileges',
    'GET /user/:id/role',
    'PUT /user/:id/role',
    'GET /user/:id/share',
    'POST /user/:id/share',
    'GET /user/:id/share/:shareId',
    'DELETE /user/:id/share/:shareId',
    'GET /user/:id/identity',
    'POST /user/:id/identity',
    'GET /user/:id/identity/:identityId',
    'PUT /user/:id/identity/:identityId',
    'DELETE /user/:id/identity/:identityId',
    'POST /user/:id/identity/:identityId/verify',
    'POST /user/:id/identity/:identityId/mark-verified',
    'POST /user/:id/identity/:identityId/make-primary',
    'GET /user/:id/provider',
    'POST /user/:id/provider',
    'GET /user/:id/auth-factor',
    'POST /user/:id/auth-factor',
    'POST /user/:id/auth-factor/offer',
    'GET /user/:id/auth-factor/:factorId',
    'DELETE /user/:id/auth-factor/:factorId',
    'POST /user/:id/recovery-codes',
    'GET /user/:id/access-token',
    'POST /user/:id/access-token',
    'GET /user/:id/one-time-token',
    'POST /user/:id/one-time-token',
    'GET /user/:id/sessions',
    'DELETE /user/:id/sessions',
    'GET /user/:id/app-permission',
    'GET /user/:id/app-permission/:appId',
    'DELETE /user/:id/app-permission/:appId',
    'GET /user/:id/export',
    'GET /user/:id/log',
    'GET /user/:id/log/:entryId',
    'GET /credential',
    'GET /credential/:id',
    'PUT /credential/:id',
    'DELETE /credential/:id',
    'GET /role',
    'POST /role',
    'GET /role/:id',
    'PUT /role/:id',
    'DELETE /role/:id',
    'GET /group',
    'POST /group',
    'GET /group/:id',
    'PUT /group/:id',
    'PATCH /group/:id',
    'DELETE /group/:id',
    'GET /check',
    'POST /check',
    'GET /activity',
    'GET /log',
    'GET /log/:id',
  ],
};

const server = useServer();
const UNKNOWN_KEY = 'k'.repeat(80);
let routes;

beforeAll(async () => {
  routes = await listRoutes(server.storage);
});

it('guards every route as declared, and has no other', () => {
  const expected = Object.entries(declared).flatMap(([who, names]) =>
    names.map((name) => `${name}: ${who}`),
  );
  // Fastify answers HEAD wherever there is a GET, and it must have the same guard.
  const found = routes.map(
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
  expect(closed.length).toBeGreaterThanOrEqual(declared.authenticated.length);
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
