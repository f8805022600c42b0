import {
  withIds,
  populate,
  logins,
  withoutIds,
} from '../isolation/apis/evrythng.js';
import { NO_ID } from '../support/access.js';
import { ok } from '../support/client.js';
import { useProviders } from '../support/providers/index.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
import { dumpBesidesUse, snapshot } from '../support/snapshot.js';
import { addApplication, withFacebook } from './support.js';

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);
const requests = [...withIds, ...logins, ...withoutIds];
let owners, ids, unknown, outsiders, restore;

beforeAll(async () => {
  ({ owners, ids } = await populate(server, mockProviders));
  const { operator } = owners;
  unknown = {
    ...Object.fromEntries(Object.keys(ids).map((name) => [name, NO_ID])),
    email: 'nobody@people.test',
  };
  const sibling = await addApplication(
    server,
    owners,
    withFacebook(mockProviders.client()),
  );
  const cousin = await addApplication(
    server,
    {
      operator,
      project: await ok(operator.post('/projects', { name: 'Meadow' })),
    },
    withFacebook(mockProviders.client()),
  );
  outsiders = {
    "a sibling application's key": sibling.app,
    "a sibling application's trusted key": sibling.trusted,
    "a sibling application's user": await sibling.signUp(),
    "a sibling project's trusted key": cousin.trusted,
    "a sibling project's user": await cousin.signUp(),
  };
  restore = await snapshot(server.storage);
});

function send(caller, [, method, path, body], values, base = '') {
  const fill = (text) =>
    text.replace(/\{(\w+)\}/g, (_all, name) => values[name]);
  return caller.send(
    method,
    base + fill(path),
    body && JSON.parse(fill(JSON.stringify(body))),
  );
}

async function stored(...except) {
  const tables = await dumpBesidesUse(server.storage);
  for (const name of except) delete tables[name];
  return tables;
}

describe.each([
  "a sibling application's key",
  "a sibling application's trusted key",
  "a sibling application's user",
  "a sibling project's trusted key",
  "a sibling project's user",
])('%s', (name) => {
  const isInProject = name.includes('application');

  const isUser = name.endsWith('user');
  const isTrusted = name.endsWith('trusted key');

  beforeEach(() => restore());

  /** A 403 is for a route that this kind of caller may never use, whatever it names. */
  function refusalFor(request) {
    const [, method, path] = request;
    if (logins.includes(request)) {
      // Only with a public key is the old password in an update taken for a login.
      if (method === 'PUT') return isUser || isTrusted ? 404 : 401;
      return isUser ? 403 : 401;
    }
    if (path.endsWith('/validate')) return isUser ? 403 : 404;
    if (path.startsWith('/accesses')) return isUser ? 404 : 403;
    const isProjectsApplications = /\/applications(\?|$)/.test(path);
    return isInProject && isProjectsApplications ? 403 : 404;
  }

  /** The status of a request that names nothing. */
  function statusFor([, method, path]) {
    const mayUse = {
      'GET /users': isTrusted,
      'PUT /applications/me': isTrusted,
      'GET /roles': isTrusted || isUser,
      'GET /accesses': isUser,
      'GET /access': true,
      'GET /applications/me': !isUser,
      'POST /auth/evrythng/users': !isUser,
      'POST /auth/all/logout': isUser,
    };
    if (!mayUse[`${method} ${path.split('?')[0]}`]) return 403;
    return method === 'POST' ? 201 : 200;
  }

  async function expectAsUnknown(list, ...logged) {
    const before = await stored(...logged);
    for (const request of list) {
      const text = JSON.stringify(request);
      // Callers inside the project know of it, and its users of the roles they may share.
      const known = isInProject ? { project: ids.project } : {};
      if (
        name.endsWith("application's user") &&
        request[1] === 'GET' &&
        text.includes('{spareRole}"')
      )
        continue;
      if (name.endsWith("application's user") && text.includes('{email}'))
        known.spareRole = ids.spareRole;
      for (const base of ['', '/v2']) {
        const real = await send(outsiders[name], request, ids, base);
        const none = await send(
          outsiders[name],
          request,
          { ...unknown, ...known },
          base,
        );
        expect([text, real.status, real.text]).toEqual([
          text,
          refusalFor(request),
          none.text,
        ]);
        if (logged.length > 0) break;
      }
    }
    expect(await stored(...logged)).toEqual(before);
  }

  it('is answered as for an unknown id, and changes nothing', () =>
    expectAsUnknown(withIds));

  it('logs nobody in', () =>
    expectAsUnknown(logins, 'audit_entry', 'login_failures'));

  it('sees and touches nothing of it through the other routes', async () => {
    const view = () =>
      Promise.all(
        [
          owners.operator.get(owners.applicationPath),
          owners.operator.get('/projects'),
          owners.trusted.get('/users'),
          owners.user.get('/access'),
        ].map(ok),
      );
    const before = await view();
    const { app, user, pending, access, colleague, operatorRole, project } =
      ids;
    const secrets = [
      app,
      user,
      pending,
      access,
      colleague,
      operatorRole,
      ...(isInProject ? [] : [project, ids.spareRole]),
    ];
    for (const request of withoutIds) {
      const { status, text } = await send(outsiders[name], request, ids);
      expect([request, status]).toEqual([request, statusFor(request)]);
      expect([request, secrets.filter((id) => text.includes(id))]).toEqual([
        request,
        [],
      ]);
    }
    expect(await view()).toEqual(before);
  });
});

describe('the requests that are tried', () => {
  it('answer no value in any field with a 500', async () => {
    await restore();
    const odd = [
      null,
      '',
      'x'.repeat(5000),
      '\0',
      -1,
      [],
      [null],
      {},
      { a: [{}] },
    ];
    for (const [owner, method, path, body] of requests) {
      if (!body) continue;
      const names = [...Object.keys(body), 'scopes', 'customFields'];
      const bodies = names.flatMap((name) =>
        odd.map((value) => ({ ...body, [name]: value })),
      );
      for (const sent of [...bodies, [], [[]]]) {
        const { status } = await send(
          owners[owner],
          [owner, method, path, sent],
          ids,
        );
        expect([path, sent, status < 500]).toEqual([path, sent, true]);
      }
      await restore();
    }
  }, 120_000);

  it('are for routes that all need a key', async () => {
    const routes = await listRoutes('evrythng');
    expect(new Set(routes.map(({ who }) => who))).toEqual(
      new Set(['authenticated']),
    );
  });
});
