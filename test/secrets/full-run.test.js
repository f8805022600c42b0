import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { onLocalhost } from '../factors/support.js';
import { ownValues, send } from '../isolation/requests.js';
import { plainReadsIn, requestsOf, apis } from '../isolation/apis/index.js';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { openMailbox } from '../support/mailbox.js';
import { ADMIN_LOGIN } from '../support/page-client.js';
import { useProviders } from '../support/providers/index.js';
import { listRoutes } from '../support/routes.js';
import { ADMIN, startNode } from '../support/server.js';
import { currentRows } from '../support/snapshot.js';
import { engine, makeStorage } from '../support/storage.js';
import * as scenarios from './scenarios.js';
import { findSecrets } from './search.js';
import { watchTraffic } from './traffic.js';

const mockProviders = useProviders();
const secrets = new Map();
/** Every row that was ever seen, since codes and mail are soon deleted. */
const rows = new Set();
const masterKey = note('the master key', randomBytes(32));
let storage, mailbox, server, setUpLink, files, output;

function note(kind, secret) {
  secrets.set(`${kind} ${secret}`, [kind, secret]);
  return secret;
}

async function noteRows() {
  for (const table of Object.values(await currentRows(storage)))
    for (const row of table) rows.add(Object.values(row).join(' '));
}

async function start() {
  const smtp = new URL(mailbox.url);
  smtp.username = 'hallpass';
  smtp.password = note("the mail server's password", 'stamps-and-string');
  const node = await startNode(storage, {
    ...mockProviders.settings,
    ...(await onLocalhost()),
    LOG_LEVEL: 'debug',
    MASTER_KEY: masterKey.toString('base64'),
    SMTP_URL: smtp.href,
    ADMIN_EMAIL: '',
    ADMIN_PASSWORD: '',
  });
  // Redirects and passkeys go by the public URL.
  return { ...node, storage, url: node.url.replace('127.0.0.1', 'localhost') };
}

async function setUp() {
  [setUpLink] = await eventually(() =>
    /http\S+setup\S+/.exec(server.printed.stdout),
  );
  await ok(fetch(setUpLink));
  const token = new URL(setUpLink).searchParams.get('token');
  await ok(server.anyone.post('/setup', { token, ...ADMIN }));
  await logInAdmin();
}

async function logInAdmin() {
  const { accessToken, user } = await ok(
    server.anyone.post('/session', ADMIN_LOGIN),
  );
  server.admin = { ...server.as(accessToken), id: user };
}

/** Sends each request as the resource's owner, and ignores the answer. DELETEs go last. */
async function callEveryRoute(routes) {
  for (const request of plainReadsIn(routes))
    await send(server.admin, request, {});
  const openApi = await ok(server.anyone.get('/openapi.json'));
  for (const api of apis) {
    // The previous API's requests may have logged the admin out.
    await logInAdmin();
    const target = await api.populate(server, mockProviders);
    const { open, withIds, withoutIds } = requestsOf(api, routes, openApi);
    const requests = [...open, ...withIds, ...withoutIds];
    const deletes = requests.filter(([method]) => method === 'DELETE');
    for (const part of [
      requests.filter((one) => !deletes.includes(one)),
      deletes,
    ]) {
      for (const request of part) {
        const owner = target.owners[request[3]?.as ?? 'owner'];
        await send(
          owner,
          request,
          { ...ownValues(target), credential: owner.token },
          api,
        );
      }
      await noteRows();
    }
  }
}

/** SQLite's files also hold what was overwritten or deleted. */
async function readFiles() {
  const entries = await readdir(storage.dir, {
    recursive: true,
    withFileTypes: true,
  });
  return Buffer.concat(
    await Promise.all(
      entries
        .filter((one) => one.isFile())
        .map((one) => readFile(join(one.parentPath, one.name))),
    ),
  );
}

async function watching(run, afterEachAnswer) {
  const stop = watchTraffic(async (found) => {
    for (const pair of found) note(...pair);
    await afterEachAnswer?.();
  });
  await run().finally(stop);
}

beforeAll(async () => {
  [storage, mailbox] = [await makeStorage(), await openMailbox()];
  server = await start();
  const routes = await listRoutes(null);
  await watching(async () => {
    await setUp();
    for (const scenario of Object.values(scenarios))
      await scenario({ server, mockProviders, mailbox, note });
  }, noteRows);
  await watching(() =>
    callEveryRoute(routes.filter(({ method }) => method !== 'HEAD')),
  );
  files = await readFiles();
  const { stdout, stderr } = await server.stop();
  output = stdout + stderr;
}, 180_000);

afterAll(async () => {
  await server?.stop();
  await mailbox.stop();
  await storage.drop();
});

const foundIn = (content) =>
  findSecrets([...secrets.values(), ['a private key', 'PRIVATE KEY']], content);

describe('the secrets of a full run', () => {
  it('are of every kind', () => {
    const kinds = [...secrets.values()].map(([kind]) => kind);
    expect(kinds).toEqual(
      expect.arrayContaining([
        ...[
          'password',
          'newPassword',
          'clientSecret',
          'appSecret',
          'codeVerifier',
          'code_verifier',
        ],
        ...[
          'accessToken',
          'refreshToken',
          'access_token',
          'refresh_token',
          'token',
          'facebookToken',
        ],
        ...[
          'code',
          'activationCode',
          'authenticationCode',
          'recoveryCodes',
          'secret',
          'ticket',
          'challenge',
        ],
        ...[
          'an opaque key',
          "a JWT's signature",
          'the cookie hallpass_pool',
          'the cookie hallpass_session',
        ],
      ]),
    );
  });

  it('are in no row that the database held at any time', () => {
    const dumped = [...rows].join('\n');
    expect(dumped).toContain(ADMIN.email);
    expect(foundIn(dumped)).toEqual({});
  });

  it('are in no file of the data directory', () => {
    expect(files.includes(ADMIN.email)).toBe(engine === 'sqlite');
    expect(foundIn(files)).toEqual({});
  });

  it('are not in the debug log, but for the set-up link that is printed once', () => {
    expect(output).toContain('"level":50');
    expect(output).toContain('"Answered"');
    expect(foundIn(output.replace(setUpLink, ''))).toEqual({});
  });
});
