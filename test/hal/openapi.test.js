import { ok } from '../support/client.js';
import { makeTenant } from '../support/make.js';
import { faultsIn, operationsIn } from '../support/openapi.js';
import { listRoutes } from '../support/routes.js';
import { freePort, useServer } from '../support/server.js';

const server = useServer();
let document;
let operations;
let routes;

beforeAll(async () => {
  document = await ok(server.anyone.get('/openapi.json'));
  operations = operationsIn(document);
  routes = (await listRoutes())
    .filter(({ method }) => method !== 'HEAD')
    .map(({ method, url, who }) => ({
      name: `${method} ${url.replace(/:(\w+)/g, '{$1}')}`,
      who,
    }));
});

const bodyOf = (name) =>
  operations[name].requestBody?.content['application/json'];
const parametersOf = (name, location) =>
  operations[name].parameters.filter((one) => one.in === location);
const namesOf = (list) => list.map(({ name }) => name).toSorted();

describe('the document', () => {
  it('is OpenAPI 3.1, for this server and its version', async () => {
    const { version } = await ok(server.anyone.get('/'));
    expect(document).toMatchObject({
      openapi: '3.1.0',
      info: { title: 'Hallpass', version },
      servers: [{ url: server.url }],
    });
  });

  it('names every route, and no other', () => {
    expect(Object.keys(operations).toSorted()).toEqual(namesOf(routes));
  });

  it('has a summary written for every route, and for no other', () => {
    const written = Object.keys(operations).filter(
      (name) => operations[name].summary,
    );
    expect(written.toSorted()).toEqual(namesOf(routes));
  });

  it('gives each operation its own id, a summary and a known tag', () => {
    const all = Object.values(operations);
    const ids = new Set(all.map(({ operationId }) => operationId));
    expect(ids.size).toBe(all.length);
    for (const { summary, tags } of all) {
      expect(summary).toMatch(/^[A-Z]\w* /);
      expect(document.tags).toContainEqual({ name: tags[0] });
    }
  });

  it('asks for a token exactly where the guard looks at one', () => {
    const security = {
      public: [],
      login: [],
      anyone: [{}, { bearer: [] }],
      authenticated: [{ bearer: [] }],
    };
    for (const { name, who } of routes) {
      expect([name, operations[name].security]).toEqual([name, security[who]]);
    }
  });

  it('gives each operation one success, and problems for the rest', () => {
    for (const [name, { responses }] of Object.entries(operations)) {
      const others = Object.entries(responses)
        .filter(([, { content }]) => !content?.['application/problem+json'])
        .map(([status]) => status);
      expect([name, others]).toEqual([name, [expect.stringMatching(/^[23]/)]]);
      expect(responses).toHaveProperty('default');
    }
  });
});

describe('parameters', () => {
  it('declares those in each path', () => {
    for (const name of Object.keys(operations)) {
      const inPath = name.match(/(?<=\{)\w+/g) ?? [];
      expect(namesOf(parametersOf(name, 'path'))).toEqual(inPath.toSorted());
    }
  });

  it('takes those of a query from its input class', () => {
    expect(parametersOf('GET /user', 'query')).toEqual(
      expect.arrayContaining(
        [
          ['status', { enum: ['pending', 'active', 'inactive'] }],
          ['tag', { type: 'array', maxItems: 10 }],
          ['limit', { type: 'integer', minimum: 1 }],
          ['embed', { enum: ['item'] }],
        ].map(([name, schema]) =>
          expect.objectContaining({
            name,
            schema: expect.objectContaining(schema),
          }),
        ),
      ),
    );
    expect(parametersOf('GET /activate', 'query')).toMatchObject([
      { name: 'user', required: true },
      { name: 'code', required: false },
    ]);
    expect(parametersOf('GET /user/{id}', 'query')).toEqual([]);
  });

  it('offers If-Match only where it counts', () => {
    const headersOf = (name) => namesOf(parametersOf(name, 'header'));
    expect(headersOf('PUT /user/{id}')).toEqual(['If-Match']);
    expect(headersOf('DELETE /tenant/{id}')).toEqual(['If-Match']);
    expect(headersOf('POST /user')).toEqual([]);
    expect(headersOf('POST /session')).toEqual([]);
  });
});

describe('request bodies', () => {
  it('has one for each PUT and PATCH, and none for a GET or DELETE', () => {
    for (const name of Object.keys(operations)) {
      if (name.startsWith('POST')) continue;
      expect([name, Boolean(bodyOf(name))]).toEqual([name, name[0] === 'P']);
    }
  });

  it('has an example that fits each schema', () => {
    for (const name of Object.keys(operations).filter(bodyOf)) {
      const { example, schema } = bodyOf(name);
      expect([name, faultsIn(example, schema)]).toEqual([name, []]);
    }
  });

  it.each([
    [true, 'POST /tenant', { name: 'Quay' }, 201],
    [false, 'POST /tenant', {}],
    [false, 'POST /tenant', { name: 'q'.repeat(201) }],
    [false, 'POST /tenant', { name: 'Quay', colour: 'red' }],
    [false, 'POST /tenant', { name: 'Quay', parent: 'seven' }],
    [true, 'POST /session', { identifier: 'nobody', password: 'a guess' }, 401],
    [true, 'POST /session', { apiKey: 'k'.repeat(80) }, 401],
    [false, 'POST /session', { identifier: 'nobody' }],
    [false, 'POST /session', { apiKey: 'k', password: 'a guess' }],
    [true, 'PUT /user/{id}', { name: null, address: { region: null } }, 204],
    [false, 'PUT /user/{id}', { nickname: null }],
    [false, 'PUT /user/{id}', { birthdate: '1990-02-30' }],
    [false, 'PUT /user/{id}', { address: { planet: 'Mars' } }],
    [true, 'PUT /user/{id}/privileges', { '*': ['admin', 'moor'] }, 204],
    [false, 'PUT /user/{id}/privileges', { '*': 'admin' }],
  ])(
    'says %s, as the server does, to %s with %j',
    async (fits, name, body, expected = 400) => {
      const [method, path] = name.replace('{id}', server.admin.id).split(' ');
      const { status } = await server.admin.send(method, path, body);
      expect(status).toBe(expected);
      expect(faultsIn(body, bodyOf(name).schema).length === 0).toBe(fits);
    },
  );

  it.each(['/user/{id}', '/user/{id}/privileges', '/tenant/{id}'])(
    'lets %s be sent back as it was read',
    async (path) => {
      const { id } = path.startsWith('/user')
        ? server.admin
        : await makeTenant(server);
      const read = await ok(server.admin.get(path.replace('{id}', id)));
      expect(faultsIn(read, bodyOf(`PUT ${path}`).schema)).toEqual([]);
    },
  );
});

describe('behind a sub-path', () => {
  const behind = useServer(async () => ({
    PORT: await freePort(),
    PUBLIC_URL: 'https://login.harbour.test/id',
  }));

  it('names PUBLIC_URL as the server, and keeps the paths below it', async () => {
    const { servers, paths } = await ok(behind.anyone.get('/openapi.json'));
    expect(servers).toEqual([{ url: 'https://login.harbour.test/id' }]);
    expect(Object.keys(paths)).toEqual(Object.keys(document.paths));
  });

  it.each([
    ['service-desc', '/id/openapi.json'],
    ['service-doc', '/id/docs'],
  ])('links from the start to its %s', async (rel, href) => {
    const link = (await ok(behind.anyone.get('/')))._links[rel];
    expect(link.href).toBe(href);
    const { status, headers } = await behind.anyone.get(href);
    expect(status).toBe(200);
    expect(headers['content-type'].split(';')[0]).toBe(link.type);
  });

  it('serves all that the page loads, from below the sub-path', async () => {
    const { text } = await behind.anyone.get('/docs');
    const urls = text.match(/(?<=(?:src|href)=")[^"]*/g);
    expect(urls).toContainEqual(expect.stringContaining('swagger-ui-bundle'));
    for (const url of urls) {
      expect(url).toMatch(/^\/id\//);
      expect([url, (await behind.anyone.get(url)).status]).toEqual([url, 200]);
    }
  });
});

describe('the interactive page', () => {
  const policyAt = async (path) =>
    (await server.anyone.get(path, { accept: 'text/html' })).headers[
      'content-security-policy'
    ];

  it("may run the server's own scripts, and reach no other host", async () => {
    const policy = await policyAt('/docs');
    expect(policy).toContain("default-src 'none'");
    expect(policy).toContain("script-src 'self';");
    expect(policy).toContain("frame-ancestors 'none'");
    expect(policy).not.toMatch(/unsafe|\*|http/);
  });

  it('leaves other pages without scripts', async () => {
    for (const path of ['/', '/login', '/docs/nothing']) {
      expect(await policyAt(path)).toContain("default-src 'none'");
      expect(await policyAt(path)).not.toMatch(/script-src|connect-src/);
    }
  });

  it.each(['index.html', 'package.json', 'swagger-initializer.js'])(
    "does not serve Swagger UI's %s",
    async (name) => {
      expect((await server.anyone.get(`/assets/${name}`)).status).toBe(404);
    },
  );
});
