import fc from 'fast-check';

// Values are generated as JSON text, which can say what no JavaScript value does.

const ID = '0'.repeat(24);

/** Texts that have a meaning to JavaScript, SQL, a URL or one of our parsers. */
const awkward = fc.constantFrom(
  ...['', ' ', '\0', 'a\0b', '\ud800', 'a\udc00', '\r\nx: y', '\u2028', '⛵🌊'],
  ...['%', '%00', '%ED%A0%80', '?', '#', '.', '..', 'a..b', '/', '//', '\\'],
  ...[':id', ':...id', "'", '"', '`', '_', '*', '$value', '$&', '$date', '<b>'],
  ...['__proto__', 'constructor', 'toString', 'valueOf', 'toJSON', 'length'],
  ...['me', 'current', 'href', 'admin', 'true', 'null', '-1', '0', '1e400'],
  ...['9007199254740993', '0000-00-00', '0000-01-01', '2001-02-29'],
  ...['9999-12-31T23:59:59.999-23:59', '0000-01-01T00:00+23:59'],
  ...['a@xn--', 'é@é.test', 'mailto:%', 'https://[', 'http://127.0.0.1/é ⛵'],
  ...['name=*', 'name=%00', 'tags=%00', 'a>', 'a in [', 'a.b="\\u0000"'],
  ...['a.b.c', 'e30.e30.e30', 'İ'.repeat(254), 'ß'.repeat(200), 'ﷺ'.repeat(60)],
  ...[ID, 'é'.repeat(24), 'k'.repeat(80), 'x'.repeat(1500)],
);

export const text = fc.oneof(
  { weight: 4, arbitrary: awkward },
  fc.string(),
  fc.string({ unit: 'binary' }),
);

const wrongType = fc.constantFrom(
  ...['null', 'true', 'false', '0', '-0', '-1', '0.5', '1e400', '5e-324'],
  ...['2147483648', '9007199254740991', '-9007199254740991', '1e21'],
  ...['[]', '{}', '[null]', '[[]]', '[{}]', '[""]', '["a","a"]', '{"":""}'],
  '{"toString":1,"valueOf":1}',
  '[{"toString":1,"valueOf":1}]',
  '{"constructor":{"prototype":{"polluted":1}}}',
  '{"__proto__":{"polluted":1}}',
  '{"length":1e9}',
  '{"$ne":null}',
  '{"a":1,"a":[]}',
);

/** Each fits in a body, also when it is percent-encoded. */
const huge = fc.constantFrom(
  `"${'x'.repeat(70_000)}"`,
  `"${'🦭'.repeat(20_000)}"`,
  `"${'a,'.repeat(1000)}"`,
  `[${Array(5000).fill(`"${ID}"`)}]`,
  `{${Array.from({ length: 2000 }, (_, index) => `"k${index}":0`)}}`,
  ...[28, 40, 20_000].flatMap((depth) => [
    `${'['.repeat(depth)}${']'.repeat(depth)}`,
    `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`,
  ]),
);

const asJson = (arbitrary) => arbitrary.map((one) => JSON.stringify(one));

const anything = fc.anything({
  key: text,
  values: [text, fc.integer(), fc.double(), fc.boolean(), fc.constant(null)],
  maxDepth: 2,
  maxKeys: 3,
});

/** A cursor with a real one's layout, so that the server goes on to read its parts. */
export const cursor = fc
  .tuple(
    fc.constantFrom('id', 'id', '-id', '-id', '#', 'name'),
    fc.oneof(asJson(text), wrongType),
    wrongType,
  )
  .map(([order, value, total]) => `["${order}",${value},"${ID}",${total}]`)
  .map((position) => `"${Buffer.from(position).toString('base64url')}"`);

export const hostile = fc.oneof(
  { weight: 4, arbitrary: asJson(text) },
  { weight: 3, arbitrary: wrongType },
  asJson(anything),
  huge,
);

/** A value of the schema's type and at its limits, which gets past the type check. */
export function fitting(schema) {
  return asJson(valueOf(schema));
}

function valueOf(schema) {
  const { maxLength = 100, minimum = 0, maximum = 2 ** 31 } = schema;
  if (schema.enum) return fc.constantFrom(...schema.enum);
  switch ([schema.type].flat()[0]) {
    case 'boolean':
      return fc.boolean();
    case 'integer':
    case 'number':
      return fc.constantFrom(minimum, maximum);
    case 'array':
      return fc.array(valueOf(schema.items ?? {}), { maxLength: 3 });
    case 'object':
      return fc.dictionary(text, anything, { maxKeys: 2 });
    default:
      return fc.oneof(
        { weight: 3, arbitrary: text },
        fc.constantFrom('x', '🦭', 'İ').map((one) => one.repeat(maxLength)),
      );
  }
}

/** What a URL or a form cannot be decoded with. */
export const brokenEscape = fc.constantFrom(
  ...['%', '%2', '%zz', '%E9', '%C0%AF', '%ED%A0%80', '%F4%90%80%80', '%u00e9'],
  ...['%00', '\xff', '%2F..%2F', '%25', ';a', '&&=&', '[', '[]', '[__proto__]'],
);

export const headerValue = fc.oneof(
  fc.string(),
  fc.constantFrom(
    ...['', '*', 'null', '\xe9\xff', '"', '%', '=', ';;', 'x'.repeat(3000)],
    ...['text/html', 'text/csv', 'application/x-ndjson', '*/*;q=x', 'gzip'],
    ...['Bearer', 'Bearer e30.e30.e30', 'Basic Og==', 'Basic JTolAA=='],
    ...['External aWQ6', 'W/"1e400"', 'transclude="item', 'https://['],
    ...['pepper=%', 'signerKey=%00', '__proto__=1; constructor=%', 'toString'],
  ),
);

export const contentType = fc.constantFrom(
  ...['', ';', 'json', 'text/plain', 'multipart/form-data', 'application/'],
  'application/json',
  'application/json; charset=utf-16',
  'application/json; charset="',
  'application/vnd.api+json; ext=x',
  'application/x-www-form-urlencoded',
  'application/x-www-form-urlencoded; charset=latin1',
  'application/x.hallpass-unread',
);
