import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { listRoutes } from '../support/routes.js';
import { ADMIN, freePort, useServer } from '../support/server.js';
import { useExamples } from './support.js';

const server = useServer();
const runExample = useExamples();

async function runPage(name, replace) {
  return runBlocks(blocksIn(await readPage(`docs/${name}.md`), 'sh'), {
    url: server.url,
    cwd: server.storage.dir,
    replace: { 'your admin password': ADMIN.password, ...replace },
  });
}

it('runs the examples of the page on OpenID Connect', async () => {
  expect(await runPage('oidc')).toEqual(['', '0\n', 'read-users\n']);
});

it('runs those of the page on APIs, against the example API', async () => {
  const PORT = await freePort();
  await runExample('api.js', { ISSUER: server.url, PORT });
  expect(await runPage('apis', { ':4100/': `:${PORT}/` })).toEqual([
    'https://orders.example.com\n',
    '[]\ninsufficient_scope\n',
    '',
    'orders:read\n',
  ]);
});

it('runs those of the pages on MCP and on devices', async () => {
  expect(await runPage('mcp')).toEqual(['http://localhost:4200/mcp\n']);
  expect(await runPage('native-apps')).toEqual([
    expect.stringContaining(`${server.url}/device?user_code=`),
    'authorization_pending\n',
  ]);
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
