import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { JsonSplitter } from '../../dist/flows/transfer/import/file/json-splitter.js';
import { useServer } from '../support/server.js';
import { wrapper, record, table } from './arbitraries.js';
import {
  HASH,
  identitiesOf,
  jsonLines,
  makePool,
  outcomesIn,
  refusalOf,
  sample,
} from './support.js';

const server = useServer();
const clean = sample('people.csv').toString();
const SEED = 8;

/** The users that a file gives, without what differs between pools. */
async function usersFrom(file, options) {
  const pool = await makePool(server);
  expect((await pool.import(file, options)).rows).toEqual([]);
  const fields =
    'email emailVerified active givenName familyName birthdate createdAt phone attributes hasPassword';
  return (await pool.users())
    .map((user) =>
      Object.fromEntries(fields.split(' ').map((name) => [name, user[name]])),
    )
    .sort((one, other) => one.email.localeCompare(other.email));
}

const column = (name, values) =>
  `email,${name}\n${values.map((value, n) => `p${n}@people.test,"${value}"\n`).join('')}`;

describe('a file as people save it', () => {
  const split = (delimiter) => clean.replace(/,(?! please)/g, delimiter);
  let expected;
  beforeAll(async () => {
    expected = await usersFrom(clean);
  });

  it('is read rightly when it is clean', () => {
    expect(expected).toMatchObject([
      { familyName: 'Null', active: false, emailVerified: true },
      {
        givenName: 'René',
        emailVerified: false,
        attributes: { Notes: 'Said "thanks"' },
      },
      {
        familyName: "O'Leary",
        birthdate: '1990-04-25',
        createdAt: '2021-03-14T09:30:00.000Z',
        hasPassword: true,
      },
    ]);
  });

  it.each(
    Object.entries({
      'a BOM': `\ufeff${clean}`,
      'UTF-16': iconv.encode(split('\t'), 'utf-16le', { addBOM: true }),
      'UTF-16 without a BOM': iconv.encode(clean, 'utf-16be'),
      'Windows-1252': iconv.encode(clean, 'windows-1252'),
      'decomposed accents': clean.normalize('NFD'),
      semicolons: `sep=;\n${split(';')}`,
      CRLF: clean.replaceAll('\n', '\r\n'),
      CR: clean.replaceAll('\n', '\r'),
      'blank rows': clean.replaceAll('\n', '\n\n,,,\n'),
      'a title': `[Ferry] users, by e-mail\nExported by,ops@people.test\n\n${clean}`,
      'stray spaces': split(' , '),
      'other headers': clean.replace(
        'E-mail,First Name',
        'EMAIL_ADDRESS,given-name',
      ),
      'other flags': clean
        .replace('true,true', 'TRUE,yes')
        .replace('false,true', 'No,1'),
      'days first': clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3.$2.$1'),
      'months first': clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$2/$3/$1'),
      'named months': clean
        .replace('1990-04-25', '25 Apr 1990')
        .replace('2021-03-14 09:30:00', '"March 14th, 2021 9:30 AM"'),
      gzip: gzipSync(clean),
    }),
  )('gives the same users with %s', async (_, file) => {
    expect(await usersFrom(file)).toEqual(expected);
  });

  it('takes no row for the header, whatever its cells say', async () => {
    const file =
      'email,contact by,state\na@people.test,post,gone\nb@people.test,email,active\n';
    expect(await usersFrom(file)).toHaveLength(2);
  });

  it('gives any table back, whatever its delimiter, line ending and encoding', async () => {
    const property = fc.asyncProperty(
      table,
      async ({ rows, delimiter, end, encoding, title }) => {
        const quote = (text) =>
          /["\n]/.test(text) || text.includes(delimiter)
            ? `"${text.replaceAll('"', '""')}"`
            : text;
        const lines = [
          ['one', 'email', 'two'],
          ...rows.map(([one, two], n) => [one, `p${n}@people.test`, two]),
        ];
        const text =
          title +
          lines.map((cells) => cells.map(quote).join(delimiter)).join('\n');
        const users = await usersFrom(
          iconv.encode(text.replaceAll('\n', end), encoding),
        );
        expect(
          users.map(({ attributes: { one = '', two = '' } }) => [one, two]),
        ).toEqual(rows);
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  it('splits any JSON into its records and their lines, wherever a chunk ends', () => {
    const property = fc.property(
      fc.array(record),
      wrapper,
      fc.nat(2),
      fc.integer({ min: 1, max: 50 }),
      (records, wrap, indent, size) => {
        const text = JSON.stringify(wrap(records), null, indent);
        const splitter = new JsonSplitter();
        const pieces = [];
        for (let at = 0; at < text.length; at += size)
          pieces.push(...splitter.write(text.slice(at, at + size)));
        pieces.push(...splitter.end());
        expect(
          JSON.stringify(pieces.map((piece) => JSON.parse(piece.text))),
        ).toBe(JSON.stringify(records));
        let from = 0;
        for (const piece of pieces) {
          from = text.indexOf(piece.text, from) + 1;
          expect(piece.line).toBe(text.slice(0, from).split('\n').length);
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 200 });
  });
});

describe('dates', () => {
  const birthdates = async (values, options) =>
    (await usersFrom(column('Born', values), options)).map(
      ({ birthdate }) => birthdate,
    );

  it('are refused where nothing settles the order', async () => {
    expect(await refusalOf(server, column('Born', ['03/04/1990']))).toMatch(
      /"Born", "03\/04\/1990" on line 2.*--date-order/,
    );
    expect(
      await refusalOf(
        server,
        column('Born', ['03/04/1990', '13/04/1990', '04/13/1990']),
      ),
    ).toMatch(/has both/);
    expect(
      await refusalOf(
        server,
        jsonLines([
          { user: { email: 'a@people.test', uattr: {}, born: '03/04/1990' } },
        ]),
      ),
    ).toMatch(/--date-order/);
  });

  it('follow the option, or a later row', async () => {
    expect(await birthdates(['03/04/1990'], { dateOrder: 'mdy' })).toEqual([
      '1990-03-04',
    ]);
    expect(await birthdates(['03/04/1990', '25/04/1990'])).toEqual([
      '1990-04-03',
      '1990-04-25',
    ]);
  });

  it('are in the zone that they or the option name', async () => {
    const file = column('created', [
      '2021-07-01 12:00',
      '2021-07-01T12:00:00-03:00',
      '1625140800',
    ]);
    const users = await usersFrom(file, { timeZone: 'Europe/Lisbon' });
    expect(users.map(({ createdAt }) => createdAt.slice(11, 16))).toEqual([
      '11:00',
      '15:00',
      '12:00',
    ]);
  });

  it("fail as a spreadsheet's count of days, which has two starts", async () => {
    const pool = await makePool(server);
    const { rows } = await pool.import(column('created', ['44269.39']));
    expect(rows).toMatchObject([
      { reason: expect.stringContaining('Format the column as a date') },
    ]);
  });

  it('mean never when they are zero', async () => {
    const file = column('deleted_at', [
      '0000-00-00 00:00:00',
      '0001-01-01T00:00:00Z',
    ]);
    expect(await usersFrom(file)).toHaveLength(2);
  });
});

describe('columns', () => {
  it('are mapped by option', async () => {
    const pool = await makePool(server);
    const query = [
      'Kennung=email',
      'Wort=plainPassword',
      'Notiz=ignore',
      'Ort=attributes.town',
    ].map((map) => ['map', map]);
    await server.admin.post(
      pool.path('import', query),
      'Kennung;Wort;Notiz;Ort\na@people.test;sesam;x;Kiel',
    );
    expect((await pool.user('a@people.test')).attributes).toEqual({
      town: 'Kiel',
    });
    expect((await pool.logIn('a@people.test', 'sesam')).status).toBe(201);
  });

  it('are missed aloud if the option names one that is not there', async () => {
    expect(await refusalOf(server, clean, { map: 'Kennung=username' })).toMatch(
      /no column "Kennung"/,
    );
    const pool = await makePool(server);
    const { notes } = await pool.import('[{"email": "a@people.test"}]', {
      map: 'Kennung=username',
    });
    expect(notes).toEqual([expect.stringContaining('"Kennung"')]);
  });

  it('never become attributes if they look like secrets', async () => {
    const secrets = {
      'API Key': 'hush',
      otp_secret: 'hush',
      resetToken: 'hush',
      salt: 'hush',
      Passwort: 'hush',
      Contraseña: 'hush',
      legacy: HASH,
      settings: '{"api_key": "hush"}',
    };
    const record = {
      email: 'a@people.test',
      secretary: 'Bo',
      prefs: { theme: 'dark', pin: 'hush' },
      ...secrets,
    };
    const pool = await makePool(server);
    const { columns } = await pool.import(jsonLines([record]));
    expect((await pool.user(record.email)).attributes).toEqual({
      secretary: 'Bo',
      prefs: { theme: 'dark' },
    });
    expect(
      columns.filter(({ use }) => use === 'secret').map(({ name }) => name),
    ).toEqual(['prefs.pin', ...Object.keys(secrets)]);
  });
});

it("takes a header that names only a provider's id", async () => {
  const pool = await makePool(server);
  const report = await pool.import('githubId,name\n70411,Nessa\n');
  expect(report).toMatchObject({ imported: 1, failed: 0 });
  const [user] = await pool.users();
  expect(await identitiesOf(server, user)).toEqual(['github 70411']);
});

it('fails a row whose number it would have to guess or round', async () => {
  const properties = { trips: { type: 'integer' }, depth: { type: 'number' } };
  const pool = await makePool(server, { attributeSchema: { properties } });
  const report = await pool.import(
    'username,trips,depth\nida,3.0,2.5\njon,1.000,2\nkai,3,0.12345678901234567891\n',
  );
  expect(outcomesIn(report)).toEqual(['3 failed', '4 failed']);
  expect(await pool.users()).toMatchObject([
    { attributes: { trips: 3, depth: 2.5 } },
  ]);
});
