import { decodeJwt } from 'jose';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { CALLBACK, makeParty, passPages } from '../../oidc/relying-party.js';
import { all } from '../../support/access.js';
import { browserAgent } from '../../support/browser-agent.js';
import { ok } from '../../support/client.js';
import { everyItem } from '../../support/every-page.js';
import { makeResourceServer, newIdentifier } from '../../support/make.js';
import { useServer } from '../../support/server.js';
import { useConsole } from './support.js';

const server = useServer();
const browser = useConsole();
// A shell and a query string both give these characters a meaning.
const SCOPE = "it's&$HOME";
let party, api, user;

beforeEach(async () => {
  party = await makeParty(server);
  user = await party.addUser({ privileges: all(SCOPE) });
  api = await makeResourceServer(server, {
    app: party.app.id,
    identifier: `${newIdentifier()}/o'clock`,
    scopes: { [SCOPE]: 'See the time.' },
    allowSelfRegistered: true,
  });
});

/** Passes the pages, and returns the authorization code. */
async function logInAt(url) {
  const agent = browserAgent(server.url);
  const back = await passPages(agent, await agent.open(url), user);
  const code = back.url.searchParams.get('code');
  if (!code) throw new Error(`No code at ${back.url}: ${back.text}`);
  return code;
}

/** Registers a client, and has the user let it use the API. */
async function letIn(name) {
  const { client_id } = await ok(
    server.anyone.post(
      new URL(party.config.serverMetadata().registration_endpoint).pathname,
      {
        client_name: name,
        redirect_uris: [CALLBACK],
        token_endpoint_auth_method: 'none',
      },
    ),
  );
  const { url } = await party.begin({ resource: api.identifier, scope: SCOPE });
  url.searchParams.set('client_id', client_id);
  url.searchParams.delete('nonce');
  await logInAt(url);
}

it("gets tokens for an API with the quick start's requests", async () => {
  const { id, secretKey } = party.app;
  const apiScopes = { [api.identifier]: [SCOPE] };
  await ok(server.admin.put(`/app/${id}`, { apiScopes }));
  const ui = await browser.logIn(server);
  await ui.go(api._links.self.href);
  const [iss, aud] = await ui.tab.texts('dd code');
  const [url, command] = await ui.page.locator('pre').allTextContents();
  const exchange = new URLSearchParams({
    grant_type: 'authorization_code',
    code: await logInAt(url),
    redirect_uri: CALLBACK,
    client_id: id,
    client_secret: secretKey,
  });
  const { stdout } = await promisify(execFile)('sh', ['-c', command], {
    env: { PATH: process.env.PATH, SECRET_KEY: secretKey },
  });
  const answers = [
    await ok(server.anyone.post('/token', exchange)),
    JSON.parse(stdout),
  ];
  expect(answers.map((one) => decodeJwt(one.access_token))).toMatchObject([
    { iss, aud, scope: SCOPE, sub: user.id },
    { iss, aud, scope: SCOPE, client_id: id },
  ]);
});

it("shows a user's self-registered clients, and withdraws only the chosen one", async () => {
  await letIn('Scribe');
  await letIn('<b>Courier</b>');
  const ui = await browser.logIn(server, undefined, {
    viewport: { width: 375, height: 720 },
  });
  await ui.go(`${user.href}?tab=sessions`);
  const row = (title, hasText) =>
    ui.panel(title).locator('tbody tr', { hasText });
  for (const title of ['Sessions', 'App permissions']) {
    await ui.sees('Self-registered', row(title, '<b>Courier</b>'));
    await ui.sees(`${api.identifier}: ${SCOPE}`, row(title, 'Scribe'));
  }
  expect(await ui.page.evaluate('document.documentElement.scrollWidth')).toBe(
    375,
  );
  await ui.tab.screenshot('console-self-registered');
  await row('App permissions', 'Scribe').getByRole('button').click();
  await ui.finish();
  const left = await everyItem(server.admin, `${user.href}/app-permission`);
  expect(left.flatMap(({ client }) => client?.name ?? [])).toEqual([
    expect.stringContaining('Courier'),
  ]);
  await ui.go('/log?event=client-registered');
  await ui.row('Client registered: Scribe').waitFor();
});
