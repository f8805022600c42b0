import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { listRoutes } from '../support/routes.js';
import { ADMIN, useServer } from '../support/server.js';

const server = useServer();

it('runs the examples of the page on OpenID Connect', async () => {
  const printed = await runBlocks(
    blocksIn(await readPage('docs/oidc.md'), 'sh'),
    {
      url: server.url,
      cwd: server.storage.dir,
      replace: { 'your admin password': ADMIN.password },
    },
  );
  expect(printed).toEqual(['', '0\n', 'read-users\n']);
});

it('has these routes, each of which checks its own kind of proof', async () => {
  const routes = await listRoutes('oidc');
  expect(
    routes
      .filter(({ method }) => method !== 'HEAD')
      .map(({ method, url, who }) => `${method} ${url} ${who}`)
      .sort(),
  ).toEqual([
    'GET /.well-known/oauth-authorization-server public',
    'GET /.well-known/openid-configuration public',
    'GET /authorize public',
    'GET /authorize/:uid public',
    'GET /userinfo public',
    'POST /authorize public',
    'POST /device-authorization public',
    'POST /introspect public',
    'POST /par public',
    'POST /register public',
    'POST /revoke public',
    'POST /token public',
    'POST /userinfo public',
  ]);
}, 60_000);
