import { once } from 'node:events';
import { createServer } from 'node:http';
import { ok } from '../support/client.js';
import { makeApp } from '../support/make.js';
import { invalid } from '../support/refusal.js';
import { useServer } from '../support/server.js';

// What would take the server minutes is refused, so a test that waits too long has failed.

const server = useServer();

const times = (length, make) =>
  Array.from({ length }, (_, n) =>
    typeof make === 'function' ? make(n) : make,
  );
const named = (count, make) =>
  Object.fromEntries(times(count, (n) => [`p${n}`, make(n)]));
const ref = (name) => ({ $ref: `#/$defs/${name}` });
const saying = (field, words) => ({
  ...invalid(field),
  text: expect.stringContaining(words),
});

const addApp = (attributeSchema) =>
  server.admin.post('/app', { name: 'Strict', attributeSchema });

/** Makes a user whose attribute `a` is held against a schema. */
async function tryValue(schema, a, $defs = {}) {
  const app = await ok(addApp({ properties: { a: schema }, $defs }));
  return server.admin.post('/user', {
    kind: 'external',
    app: app.id,
    attributes: { a },
  });
}

/** Each of 40 definitions uses the next one twice. */
function doubling(twice) {
  const $defs = named(40, (n) => twice(ref(`p${n + 1}`)));
  return { ...ref('p0'), $defs: { ...$defs, p40: { type: 'null' } } };
}

describe('an attribute schema', () => {
  it.each([
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => [
      `doubles through ${keyword}`,
      doubling((next) => ({ [keyword]: [next, next] })),
    ]),
    ['doubles through if', doubling((next) => ({ if: next, else: next }))],
    [
      'doubles through properties',
      doubling((a) => ({ properties: { a, b: a } })),
    ],
    ['refers to itself', { ...ref('a'), $defs: { a: { items: ref('a') } } }],
    ['goes round in a circle', { $defs: { a: ref('b'), b: ref('a') } }],
    ['has thousands of choices', { oneOf: times(3000, true) }],
    [
      'repeats a long list',
      {
        allOf: times(300, ref('a')),
        $defs: { a: { required: times(1500, String) } },
      },
    ],
  ])('is refused as too large if it %s', async (_what, schema) => {
    expect(await addApp(schema)).toMatchObject(
      saying('attributeSchema', 'too large'),
    );
  });

  it.each([
    ['repeats too much', { pattern: '.{999}.{999}.{999}' }],
    ['invalid repeat', { pattern: '((a{1000}){1000}){1000}' }],
    ['over 500 characters', { pattern: `(${'x'.repeat(3000)}){1000}` }],
    [
      'over 10000 steps',
      {
        patternProperties: Object.fromEntries(
          times(900, (n) => [`.{999}${n}`, {}]),
        ),
      },
    ],
    ['50 others at most', { dependentRequired: { a: times(2800, String) } }],
    ['missing closing ): `^(`', { then: { pattern: '^(' } }],
    ['name a schema', { $ref: '#/$defs/constructor', $defs: {} }],
    ['not supported', { $dynamicAnchor: 'a', items: { $dynamicRef: '#a' } }],
  ])('is refused with the words "%s"', async (words, schema) => {
    expect(await addApp(schema)).toMatchObject(
      saying('attributeSchema', words),
    );
  });

  it('makes the server fetch nothing', async () => {
    let calls = 0;
    const mock = createServer((_request, response) => response.end('{}'));
    mock.on('connection', () => calls++);
    await once(mock.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${mock.address().port}/schema.json`;
    try {
      for (const schema of [
        { $ref: url },
        { $ref: `${url}#/$defs/a`, $defs: { a: {} } },
        { $id: url, properties: { a: { $ref: 'other.json' } } },
        { properties: { a: { $id: url, ...ref('a') } }, $defs: { a: {} } },
        { $dynamicRef: url },
        { $schema: url },
        { $schema: `${url}?draft-07` },
      ])
        expect(await addApp(schema)).toMatchObject(invalid('attributeSchema'));
      await ok(
        addApp({
          $id: url,
          $vocabulary: { [url]: true },
          ...ref('a'),
          $defs: { a: {} },
        }),
      );
      await ok(
        tryValue({ format: 'uri', contentMediaType: 'application/json' }, url),
      );
      expect(calls).toBe(0);
    } finally {
      mock.close();
    }
  });

  it('of the largest size still checks a user, and gives a sign-up page', async () => {
    const properties = named(990, () => ({ const: 1 }));
    const app = await makeApp(server, { attributeSchema: { properties } });
    const add = (p989) =>
      server.admin.post('/user', {
        kind: 'external',
        app: app.id,
        attributes: { p989 },
      });
    expect((await add(1)).status).toBe(201);
    expect(await add(2)).toMatchObject(invalid('attributes.p989'));
    expect((await server.anyone.get(`/hosted/${app.id}/sign-up`)).status).toBe(
      200,
    );
  });
});

describe('attributes', () => {
  // Attributes hold at most 1000 values, but an empty list is none.
  const many = times(20_000, []);
  const long = 'a'.repeat(60_000);
  const slow = '[a-z]{990}[0-9]';

  it.each([
    ['a long text for a long pattern', { pattern: slow }, long],
    [
      'a long name for a long pattern',
      { patternProperties: { [slow]: {} } },
      { [long]: 1 },
    ],
    [
      'a long name for propertyNames',
      { propertyNames: { pattern: slow } },
      { [long]: 1 },
    ],
    [
      'many items for many choices',
      { contains: { anyOf: times(400, ref('a')) } },
      many,
    ],
    [
      'many items for many rules',
      { items: { allOf: times(900, { minimum: 0 }) } },
      many,
    ],
    [
      'a long list for many comparisons',
      { allOf: times(450, { uniqueItems: true }) },
      many,
    ],
    [
      'a long text for many formats',
      { anyOf: times(900, { format: 'uri' }) },
      `a://${long} `,
    ],
  ])('are refused as too costly with %s', async (_what, schema, value) => {
    expect(
      await tryValue(schema, value, { a: { type: 'null' } }),
    ).toMatchObject(saying('attributes', 'too long to check'));
  });

  it.each([
    ['20,000 lists', { items: { type: 'array' } }, many],
    [
      '5,000 unique objects',
      { uniqueItems: true },
      times(5000, (n) => ({ [n]: [] })),
    ],
    [
      '1,000 of 3,000 choices',
      { items: { enum: times(3000, Number) } },
      times(1000, 2999),
    ],
    ['a long text', { pattern: '^[a-z]+$' }, long],
    ['a name in any script', { pattern: '^\\p{L}{1,200}$' }, 'Þöll'],
  ])('may hold %s', async (_what, schema, value) => {
    expect((await tryValue(schema, value)).status).toBe(201);
  });

  it.each([
    ['email', `a@${'a.'.repeat(30_000)}!`],
    ['uri', `a://${'a:'.repeat(30_000)} `],
    ['hostname', long],
    ['ipv6', '1:'.repeat(30_000)],
    ['date-time', '1'.repeat(60_000)],
  ])(
    'get an answer for a long text that is nearly a valid %s',
    async (format, text) => {
      expect(await tryValue({ format }, text)).toMatchObject(
        saying('attributes.a', format),
      );
    },
  );

  it.each(['valueOf', 'toString', 'constructor'])(
    'are compared by their content, also with a member called %s',
    async (name) => {
      const [one, same, other] = [
        { [name]: {}, b: 1 },
        { b: 1, [name]: {} },
        { [name]: {}, b: '1' },
      ];
      const statuses = [];
      for (const [schema, value] of [
        [{ const: one }, same],
        [{ enum: [1, one] }, same],
        [{ uniqueItems: true }, [one, other]],
        [{ const: one }, other],
        [{ enum: [1, one] }, other],
        [{ uniqueItems: true }, [one, same]],
      ])
        statuses.push((await tryValue(schema, value)).status);
      expect(statuses).toEqual([201, 201, 201, 400, 400, 400]);
    },
  );
});

it('answers other requests between the slow rows of an import', async () => {
  const pattern = '[a-z]{990}[0-9]';
  const app = await ok(addApp({ properties: { a: { pattern } } }));
  const rows = times(12, (n) => `p${n}@people.test,${'a'.repeat(1500)}\n`);
  const file = `email,a\n${rows.join('')}`;
  let report;
  void server.admin
    .post(`/app/${app.id}/import?dryRun=true`, file)
    .then(({ body }) => (report = body));
  const started = performance.now();
  let longestWait = 0;
  while (!report) {
    const asked = performance.now();
    await ok(server.anyone.get('/health'));
    longestWait = Math.max(longestWait, performance.now() - asked);
  }
  expect(report.failed).toBe(12);
  // The limit is a fraction of the total time, so it holds on a slow machine too. In one turn
  // of the event loop, the rows would take nearly all of that time.
  expect(longestWait / (performance.now() - started)).toBeLessThan(0.6);
});
