import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UnauthorizedError } from '@modelcontextprotocol/sdk/client/auth.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { decodeJwt, exportJWK, generateKeyPair, SignJWT } from 'jose';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { makeApp, makeUser } from '../support/make.js';
import { makeCertificate } from '../support/mysqld.js';
import { freePort, useServer } from '../support/server.js';
import { passPages, submitLogin } from './relying-party.js';
import {
  beginByHand,
  makeApi,
  queryOf,
  textOf,
  useExamples,
} from './support.js';

// Hallpass is under a sub-path here, which moves its RFC 8414 document.

const CALLBACK = 'http://127.0.0.1:6274/callback';
const documents = new Map();
const fetched = [];
let dir, site, app, user, MCP_URL;

const server = useServer(async () => {
  dir = await mkdtemp(join(tmpdir(), 'hallpass-'));
  await makeCertificate(dir, 'ca');
  await makeCertificate(dir, 'site', 'IP:127.0.0.1');
  const PORT = await freePort();
  return {
    PORT,
    PUBLIC_URL: `http://127.0.0.1:${PORT}/id`,
    OUTBOUND_ALLOW: '127.0.0.1',
    NODE_EXTRA_CA_CERTS: join(dir, 'ca.pem'),
    // Only a new process reads the certificate.
    NODE_OPTIONS: '',
  };
});
const runExample = useExamples();

beforeAll(async () => {
  const [key, cert] = await Promise.all(
    ['key', 'pem'].map((type) => readFile(join(dir, `site.${type}`))),
  );
  site = createServer({ key, cert }, ({ url }, response) => {
    fetched.push(url);
    const {
      status = 200,
      headers,
      body,
    } = documents.get(url) ?? { status: 404 };
    response.writeHead(status, headers).end(JSON.stringify(body));
  });
  await once(site.listen(0, '127.0.0.1'), 'listening');
  app = await makeApp(server);
  user = await makeUser(server, {
    app: app.id,
    privileges: { '*': ['notes:read', 'notes:write'] },
  });
  MCP_URL = `http://127.0.0.1:${await freePort()}/mcp`;
  await makeApi(server, app, {
    identifier: MCP_URL,
    scopes: { 'notes:read': 'Read your notes.', 'notes:write': 'Add notes.' },
    allowSelfRegistered: true,
  });
  await runExample('mcp-server.js', { ISSUER: server.url, MCP_URL });
});

afterAll(async () => {
  site.close().closeAllConnections();
  await rm(dir, { recursive: true });
});

/** Serves a client ID metadata document, and returns its URL. */
function publish(fields, answer) {
  const path = `/${randomUUID()}.json`;
  const client_id = `https://127.0.0.1:${site.address().port}${path}`;
  const body = {
    client_id,
    client_name: 'Agent',
    redirect_uris: [CALLBACK],
    ...fields,
  };
  documents.set(path, { body, ...answer });
  return client_id;
}

/** What an MCP host gives the SDK: somewhere to keep things, and a way to open a browser. */
function makeHost({ information, clientMetadataUrl }) {
  const kept = { information };
  return {
    kept,
    clientMetadataUrl,
    redirectUrl: CALLBACK,
    clientMetadata: {
      client_name: 'Agent',
      redirect_uris: [CALLBACK],
      token_endpoint_auth_method: 'none',
    },
    clientInformation: () => kept.information,
    saveClientInformation: (value) => void (kept.information = value),
    tokens: () => kept.tokens,
    saveTokens: (value) => void (kept.tokens = value),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: (value) => void (kept.verifier = value),
    redirectToAuthorization: (url) => void (kept.url = url),
  };
}

async function connect(authProvider, who) {
  const transport = () =>
    new StreamableHTTPClientTransport(new URL(MCP_URL), { authProvider });
  const client = new Client({ name: 'Agent', version: '1.0.0' });
  const first = transport();
  await expect(client.connect(first)).rejects.toThrow(UnauthorizedError);
  const browser = browserAgent(server.url);
  const back = await passPages(
    browser,
    await browser.open(authProvider.kept.url),
    who,
  );
  await first.finishAuth(queryOf(back).code);
  await client.connect(transport());
  return client;
}

describe('the official SDK, given only the URL of the example server', () => {
  const preRegistered = async () => {
    const fields = {
      pool: app.pool,
      thirdParty: true,
      redirectUris: [CALLBACK],
    };
    const { id, secretKey } = await makeApp(server, fields);
    return { information: { client_id: id, client_secret: secretKey } };
  };

  it.each([
    ['dynamic registration', () => ({}), /^[\w-]{43}$/],
    [
      'a metadata document',
      () => ({ clientMetadataUrl: publish() }),
      /^https:/,
    ],
    ["an app's id and secret key", preRegistered, /^[\da-f]{24}$/],
  ])(
    'calls a tool after %s, and refreshes its token',
    async (way, registration, clientId) => {
      const host = makeHost(await registration());
      const client = await connect(host, user);
      const call = async (name, args) =>
        (await client.callTool({ name, arguments: args })).content[0].text;
      expect(await call('add_note', { text: way })).toBe('Saved.');
      const { access_token, refresh_token } = host.kept.tokens;
      expect(decodeJwt(access_token)).toMatchObject({
        aud: MCP_URL,
        client_id: expect.stringMatching(clientId),
      });
      host.kept.tokens.access_token = 'expired';
      expect(await call('list_notes')).toContain(way);
      expect(host.kept.tokens.refresh_token).not.toBe(refresh_token);
      await client.close();
    },
  );

  it('is offered only the tools whose scopes its user holds', async () => {
    const reader = await makeUser(server, {
      app: app.id,
      privileges: { [MCP_URL]: ['notes:read'] },
    });
    const client = await connect(makeHost({}), reader);
    expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
      'whoami',
      'list_notes',
    ]);
    await client.close();
  });
});

it("publishes RFC 8414's metadata where that puts it for an issuer with a path", async () => {
  const { origin } = new URL(server.url);
  const response = await fetch(
    `${origin}/.well-known/oauth-authorization-server/id`,
  );
  expect(await response.json()).toMatchObject({
    issuer: server.url,
    registration_endpoint: `${server.url}/register`,
    client_id_metadata_document_supported: true,
    authorization_response_iss_parameter_supported: true,
    code_challenge_methods_supported: ['S256'],
    token_endpoint_auth_methods_supported: expect.arrayContaining([
      'none',
      'private_key_jwt',
    ]),
  });
});

describe('a client ID metadata document', () => {
  const begin = (client_id, redirect_uri = CALLBACK) =>
    beginByHand(server, { client_id, redirect_uri, resource: MCP_URL });

  it("works as Claude Code's does, on any port, and is fetched once", async () => {
    const id = publish({
      redirect_uris: ['http://localhost/callback', 'http://127.0.0.1/callback'],
    });
    for (const uri of [
      'http://localhost:51004/callback',
      'http://127.0.0.1:61023/callback',
    ])
      expect(await ok((await begin(id, uri)).finish(user))).toHaveProperty(
        'refresh_token',
      );
    expect(fetched.filter((path) => id.endsWith(path))).toHaveLength(1);
  });

  it("works as ChatGPT's does, with or without an assertion", async () => {
    const { privateKey, publicKey } = await generateKeyPair('RS256');
    const uri = 'https://chatgpt.com/connector_platform_oauth_redirect';
    const id = publish({
      redirect_uris: [uri],
      token_endpoint_auth_method: 'private_key_jwt',
      token_endpoint_auth_methods_supported: ['none', 'private_key_jwt'],
      token_endpoint_auth_signing_alg: 'RS256',
      jwks_uri: publish({ keys: [await exportJWK(publicKey)] }),
    });
    const assertionBy = async (key) => ({
      client_assertion_type:
        'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await new SignJWT({
        iss: id,
        sub: id,
        aud: `${server.url}/token`,
        jti: randomUUID(),
      })
        .setProtectedHeader({ alg: 'RS256' })
        .setExpirationTime('1m')
        .sign(key),
    });
    for (const [proof, status] of [
      [await assertionBy(privateKey), 200],
      [{}, 200],
      [await assertionBy((await generateKeyPair('RS256')).privateKey), 401],
    ])
      expect((await (await begin(id, uri)).finish(user, proof)).status).toBe(
        status,
      );
  });

  it("names both its own host and the redirect's on the consent page", async () => {
    const uri = 'https://elsewhere.test/callback';
    const { browser, page } = await begin(
      publish({ redirect_uris: [uri] }),
      uri,
    );
    expect(textOf(await submitLogin(browser, page, user))).toMatch(
      /127\.0\.0\.1.*Access goes to elsewhere\.test/,
    );
  });

  it('is refused, with no redirect, unless it is sound', async () => {
    const good = publish();
    for (const [why, id, uri] of [
      ['another id', publish({ client_id: good })],
      ['no name', publish({ client_name: undefined })],
      ['no redirect URIs', publish({ redirect_uris: undefined })],
      [
        'an unsafe redirect URI',
        publish({ redirect_uris: [CALLBACK, 'javascript:alert(1)'] }),
      ],
      [
        'a shared secret',
        publish({ token_endpoint_auth_method: 'client_secret_post' }),
      ],
      ['too large', publish({ client_name: 'n'.repeat(6000) })],
      ['missing', publish({}, { status: 404 })],
      ['moved', publish({}, { status: 302, headers: { location: good } })],
      ['plain http', good.replace('https', 'http')],
      ['another redirect URI', publish(), 'http://127.0.0.1:6274/other'],
    ])
      expect([why, (await begin(id, uri)).page.status]).toEqual([why, 400]);
    expect(fetched).not.toContain(new URL(good).pathname);
  });
});
