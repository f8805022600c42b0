import fc from 'fast-check';
import { ok } from './support/client.js';
import { makeEstate } from './support/estate.js';
import { requests as examples } from './support/every-request.js';
import { newEmail, PASSWORD } from './support/make.js';
import { useServer } from './support/server.js';
import { snapshot } from './support/snapshot.js';

// FUZZ_RUNS and FUZZ_SEED make a longer or a different search.
const numRuns = Number(process.env.FUZZ_RUNS ?? 25);
const seed = Number(process.env.FUZZ_SEED ?? 1);

const server = useServer();
const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Bodies that get past the first check, where `examples` has none. */
function goodBodies({ ids, user }) {
  const account = { email: newEmail(), password: PASSWORD };
  return {
    'POST /setup': { token: 'notright', ...account },
    'POST /activate': { user: ids.user, code: 'notright' },
    'POST /sign-up': { app: ids.app, ...account },
    'POST /session': user.login,
    'POST /password-reset/confirm': {
      token: 'notright',
      newPassword: PASSWORD,
    },
    'POST /exchange-one-time-token': { token: 'notright' },
  };
}

/** The names of the fields that a part of the OpenAPI document takes. */
function fieldsIn(node, api) {
  if (typeof node !== 'object' || node === null || node.readOnly) return [];
  if (node.$ref) {
    return fieldsIn(
      node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], api),
      api,
    );
  }
  if (node.in) return node.in === 'query' ? [node.name] : [];
  if (!node.properties)
    return Object.values(node).flatMap((part) => fieldsIn(part, api));
  return Object.entries(node.properties)
    .filter(([, schema]) => !schema.readOnly)
    .flatMap(([name, schema]) => [
      name,
      ...fieldsIn(schema, api).map((part) => `${name}.${part}`),
    ]);
}

/** Every operation of the API, with its fields and a request that is good. */
async function operationsOf(estate) {
  const api = await ok(server.anyone.get('/openapi.json'));
  const shapeOf = (path) => path.split('?')[0].replace(/\{\w+\}/g, '*');
  return Object.entries(api.paths).flatMap(([path, item]) =>
    METHODS.filter((method) => item[method.toLowerCase()]).map((method) => {
      const { parameters, requestBody } = item[method.toLowerCase()];
      const [, pattern = path, body] =
        examples.find(
          (one) => one[0] === method && shapeOf(one[1]) === shapeOf(path),
        ) ?? [];
      const good =
        goodBodies(estate)[`${method} ${path}`] ??
        JSON.parse(
          fill(JSON.stringify(body ?? {}), (name) => estate.ids[name]),
        );
      const fields = [...new Set(fieldsIn([parameters, requestBody], api))];
      return { method, pattern: pattern.split('?')[0], fields, good };
    }),
  );
}

function fill(text, valueOf) {
  return text.replace(/\{(\w+)\}/g, (_, name) => valueOf(name));
}

const ID = '0'.repeat(24);
const awkward = fc.constantFrom(
  '',
  ' ',
  '\0',
  '\ud800',
  '%',
  '?',
  ':id',
  "'",
  '\\',
  '$value',
  '__proto__',
  'constructor',
  'toString',
  'toJSON',
  'length',
  'me',
  'href',
  'admin',
  'true',
  '-1',
  '1e400',
  '0000-00-00',
  'a@xn--',
  'İ'.repeat(254),
  'mailto:%',
  'https://[',
  ID,
  'k'.repeat(80),
  'x'.repeat(1500),
);
const text = fc.oneof(awkward, fc.string(), fc.string({ unit: 'binary' }));
const json = fc.anything({
  key: text,
  values: [text, fc.integer(), fc.double(), fc.boolean(), fc.constant(null)],
  maxDepth: 2,
  maxKeys: 3,
});
const cursor = fc
  .tuple(fc.constant('id'), json, fc.constant(ID))
  .map((position) =>
    Buffer.from(JSON.stringify(position)).toString('base64url'),
  );
const value = fc.oneof(
  { weight: 3, arbitrary: text },
  { weight: 3, arbitrary: json },
  cursor,
);
const directions = ['_format', '_next', '_version', '_method'];

function requests(fields) {
  const name = fc.oneof(
    text,
    fc.constantFrom(...directions),
    ...fields.map((field) => ({ weight: 4, arbitrary: fc.constant(field) })),
  );
  return fc.record({
    spoilt: fc.dictionary(name, value, { minKeys: 1, maxKeys: 2 }),
    as: fc.constantFrom(
      'json',
      'json',
      'json',
      'form',
      'form',
      'query',
      'whole',
      'id',
    ),
    whole: json,
    headers: fc.record(
      {
        accept: fc.oneof(fc.constant('text/html'), fc.string()),
        'if-match': fc.oneof(fc.constant('*'), fc.string()),
        prefer: fc.string(),
        cookie: fc.string(),
      },
      { requiredKeys: [] },
    ),
  });
}

const asText = (one) => (typeof one === 'string' ? one : JSON.stringify(one));
const asForm = (fields) =>
  new URLSearchParams(
    Object.entries(fields).map(([name, one]) => [name, asText(one)]),
  );

function send(
  { method, pattern, good },
  estate,
  { spoilt, as, whole, headers },
) {
  const path = fill(pattern, (name) =>
    as === 'id'
      ? `-${encodeURIComponent(asText(whole).toWellFormed())}`
      : estate.ids[name],
  );
  const caller = pattern.includes('/share') ? estate.user : server.admin;
  const hasBody = method.startsWith('P');
  const query = as === 'query' || !hasBody ? `?${asForm(spoilt)}` : '';
  const fields = { ...good, ...spoilt };
  const body =
    { form: asForm(fields), whole: JSON.stringify(whole), query: good }[as] ??
    fields;
  return caller.send(method, path + query, hasBody ? body : undefined, {
    ...headers,
    origin: server.url,
    ...(as === 'whole' && { 'content-type': 'application/json' }),
  });
}

function expectAnswer({ status, headers, body }) {
  expect(status).toBeLessThan(500);
  expect(status).not.toBe(415);
  if (status < 400 || headers['content-type'].startsWith('text/html')) return;
  expect(body).toMatchObject({
    status,
    code: expect.any(String),
    detail: expect.any(String),
  });
}

let estate, operations, restore;

beforeAll(async () => {
  estate = await makeEstate(server);
  operations = await operationsOf(estate);
  restore = await snapshot(server.storage);
});

it('knows the fields of queries and bodies', () => {
  const fieldsOf = (route) =>
    operations.find(({ method, pattern }) => `${method} ${pattern}` === route)
      .fields;
  expect(fieldsOf('GET /user')).toContain('attribute');
  expect(fieldsOf('PUT /user/{user}')).toContain('address.country');
  expect(fieldsOf('POST /session')).toContain('apiKey');
});

it.each(METHODS)(
  'answers any input to each %s without failing',
  async (method) => {
    for (const [index, operation] of operations.entries()) {
      if (operation.method !== method) continue;
      const property = fc.asyncProperty(
        fc.constant(operation.pattern),
        requests(operation.fields),
        async (_pattern, request) => {
          expectAnswer(await send(operation, estate, request));
        },
      );
      await fc.assert(property, { seed: seed + index, numRuns });
      await restore();
    }
  },
  6000 * numRuns,
);
