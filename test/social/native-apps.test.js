import { ok } from '../support/client.js';
import { useProviders } from '../support/providers/index.js';
import { invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import { browserOn, makeSocialApp, newPkce } from '../support/social.js';

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);
const { code_challenge, codeVerifier } = newPkce();

const redirectUris = [
  'vscode://ferry.tickets/back',
  'com.example.ferry:/back',
  'http://127.0.0.1/back',
  'http://[::1]:4000/back',
  'https://ferry.test/back',
];
const makeNativeApp = (publicClient = true) =>
  makeSocialApp(server, mockProviders, { redirectUris, publicClient });
const start = (app, query) =>
  server.anyone.get(
    `/social-login/google?${new URLSearchParams({ app: app.id, ...query })}`,
  );

it.each([
  'vscode://ferry.tickets/back',
  'http://127.0.0.1:51004/back',
  'http://[::1]:51004/back',
])('returns to %s only with PKCE', async (redirect_uri) => {
  const app = await makeNativeApp();
  expect(await start(app, { redirect_uri })).toMatchObject(
    invalid('code_challenge'),
  );
  const browser = browserOn(server);
  const url = browser.startUrl(app, 'google', { redirect_uri, code_challenge });
  const back = await browser.leadsTo(
    await browser.consent(url, mockProviders.person()),
  );
  const [base, code] = back.split('?code=');
  expect(base).toBe(redirect_uri);
  await ok(
    server.anyone.post('/social-login', { app: app.id, code, codeVerifier }),
  );
});

it('needs no PKCE for a reversed domain, or for the registered port', async () => {
  const app = await makeNativeApp();
  for (const redirect_uri of [
    'com.example.ferry:/back',
    'http://[::1]:4000/back',
  ])
    expect((await start(app, { redirect_uri })).status).toBe(303);
});

it('lets only the port differ, only on loopback and for a public client', async () => {
  const [app, confidential] = [
    await makeNativeApp(),
    await makeNativeApp(false),
  ];
  for (const [which, redirect_uri] of [
    [confidential, 'http://127.0.0.1:51004/back'],
    [app, 'http://localhost:51004/back'],
    [app, 'http://127.0.0.1:51004/other'],
    [app, 'http://127.0.0.1:51004/back?more'],
    [app, 'http://127.0.0.1:99999/back'],
    [app, 'http://127.0.0.1:80@elsewhere.test/back'],
    [app, 'https://ferry.test:8443/back'],
  ])
    expect(await start(which, { redirect_uri, code_challenge })).toMatchObject(
      invalid('redirect_uri'),
    );
});
