import fc from 'fast-check';

const awkward = fc.constantFrom(
  ...'=+-@\'",;|\\{}[] é＝',
  'NULL',
  'null',
  '\\N',
  'true',
  '007',
  '$2b$',
  'token',
  'email',
);
const text = fc.oneof(
  fc.string({ unit: awkward, maxLength: 5 }),
  fc.string({ unit: 'grapheme', maxLength: 8 }),
);
const line = text.filter((one) => one.trim() !== '' && !/\p{Cc}/u.test(one));
const value = fc.oneof(
  text,
  fc.constant('two\r\nlines'),
  fc.maxSafeInteger(),
  fc.double({ min: -1e9, max: 1e9, noNaN: true }),
  fc.boolean(),
  fc.constant(null),
  fc.array(text),
  fc.dictionary(text, text),
);

export const profile = fc.record(
  {
    nickname: line,
    name: line,
    givenName: line,
    middleName: line,
    familyName: line,
    gender: line,
    birthdate: fc.constantFrom('1900-01-01', '1990-03-04'),
    locale: fc.constantFrom('fi', 'pt-BR'),
    address: fc.record({
      streetAddress: fc.array(line, { minLength: 1, maxLength: 2 }),
      locality: line,
    }),
    tags: fc.uniqueArray(line, { maxLength: 3 }),
    attributes: fc.dictionary(text, value, { maxKeys: 4 }),
    active: fc.boolean(),
  },
  { requiredKeys: ['nickname'] },
);

const unit = fc.constantFrom(...'ab é"\',;|\t\n=');
const cell = fc.string({ unit, maxLength: 8 }).map((text) => text.trim());

export const table = fc.record({
  rows: fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 }),
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  end: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom('utf-8', 'utf-16', 'windows-1252'),
  title: fc.constantFrom('', 'Users; all of them, today\n\n'),
});

const tricky = fc.string({
  unit: fc.constantFrom(...'"\\{}[],:\n', 'users'),
});

export const record = fc.record(
  { email: tricky, users: fc.array(tricky), more: fc.jsonValue() },
  { noNullPrototype: true },
);

/** Puts records into a document. */
export const wrapper = fc.constantFrom(
  (users) => users,
  (users) => ({
    realm: 'users',
    roles: [{ users: [1] }],
    users,
    clients: [{}],
  }),
);
