import { mkdtemp, open, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { Columns } from '../../dist/flows/transfer/import/columns.js';
import { openRows } from '../../dist/flows/transfer/import/file/open-rows.js';
import { formatOf } from '../../dist/flows/transfer/import/formats/index.js';
import { SEARCH_TIMEOUT, search } from '../fuzz/search.js';
import { sample } from '../import/support.js';
import { expectRefusal, madeOf } from './properties.js';

const FORMATS = {
  'auth0-import.json': 'auth0',
  'auth0-profiles.csv': 'auth0',
  'auth0-profiles.ndjson': 'auth0',
  'django.json': 'django',
  'evrythng.json': 'evrythng',
  'firebase.csv': 'firebase',
  'firebase.json': 'firebase',
  'keycloak-users-0.json': 'keycloak',
  'supabase.csv': 'supabase',
  'userms.jsonl': 'userms',
};
const sampleName = fc.constantFrom(...Object.keys(FORMATS));

let dir;
beforeAll(async () => {
  dir = await mkdtemp(join(tmpdir(), 'hallpass-test-'));
});
afterAll(() => rm(dir, { recursive: true }));

/** The file has no name that could tell what it is. */
async function rowsIn(bytes) {
  await writeFile(join(dir, 'file'), bytes);
  const handle = await open(join(dir, 'file'));
  try {
    const file = await openRows(handle, 2 ** 20, new Columns());
    const rows = [];
    for await (const some of file.rows()) rows.push(...some);
    return rows;
  } finally {
    await handle.close();
  }
}

it(
  'knows an export and its rows, however it is encoded and packed',
  async () => {
    const packing = fc.record({
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le'),
      addBOM: fc.boolean(),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      isZipped: fc.boolean(),
    });
    const property = fc.asyncProperty(
      sampleName,
      packing,
      async (name, how) => {
        const { encoding, addBOM, end, isZipped } = how;
        fc.pre(addBOM || encoding !== 'utf-32le');
        const text = String(sample(name)).replace(/\r?\n/g, end);
        const bytes = iconv.encode(text, encoding, { addBOM });
        const rows = await rowsIn(isZipped ? gzipSync(bytes) : bytes);
        expect(rows).toEqual(await rowsIn(sample(name)));
        expect(formatOf(rows.map(({ document }) => document)).name).toBe(
          FORMATS[name],
        );
      },
    );
    await fc.assert(property, search(80));
  },
  SEARCH_TIMEOUT,
);

it(
  'makes rows in order, or a refusal, of a file that is damaged anywhere',
  async () => {
    const piece = madeOf([...'"\n,;{}[]\\\0\xff', '\x1f\x8b', 'null']);
    const damage = fc.record({
      at: fc.nat(),
      lost: fc.nat(40),
      piece,
      isZipped: fc.boolean(),
    });
    const property = fc.asyncProperty(sampleName, damage, async (name, how) => {
      const whole = how.isZipped ? gzipSync(sample(name)) : sample(name);
      const at = how.at % whole.length;
      const bytes = Buffer.concat([
        whole.subarray(0, at),
        Buffer.from(how.piece, 'latin1'),
        whole.subarray(at + how.lost),
      ]);
      const rows = (await rowsIn(bytes).catch(expectRefusal)) ?? [];
      const lines = rows.map(({ line }) => line);
      expect(lines).toEqual(lines.toSorted((one, other) => one - other));
      expect(lines.filter((line) => !(line >= 1))).toEqual([]);
    });
    await fc.assert(property, search(300));
  },
  SEARCH_TIMEOUT,
);
