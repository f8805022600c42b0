import type { JsonObject } from '../../../../platform/input/json.js';
import type { CsvRecord } from './csv-records.js';
import { refusedRow, type Row } from './row.js';

// Firebase's CSV has no header. Its rows become the documents of its JSON export.

const namedColumns = {
  localId: 0,
  email: 1,
  emailVerified: 2,
  passwordHash: 3,
  salt: 4,
  displayName: 5,
  photoUrl: 6,
  createdAt: 23,
  lastSignedInAt: 24,
  phoneNumber: 25,
  disabled: 26,
  customAttributes: 27,
};

/** Each provider has four columns, from this index on: id, address, name and photo. */
const providerColumns = Object.entries({
  'google.com': 7,
  'facebook.com': 11,
  'twitter.com': 15,
  'github.com': 19,
  'apple.com': 28,
  'microsoft.com': 32,
  'gc.apple.com': 36,
  'playgames.google.com': 40,
  'linkedin.com': 44,
  'yahoo.com': 48,
});

const PHOTOS = [6, 10, 14, 18, 22];
const CREATED = namedColumns.createdAt;
const MAX_NAME_LINES = 20;

export function isFirebaseRecord({ cells }: CsvRecord): boolean {
  return cells.length >= CREATED && startsRow(cells);
}

export async function* firebaseRows(
  chunks: AsyncIterable<CsvRecord[]>,
): AsyncGenerator<Row[]> {
  let begun: CsvRecord | undefined;
  for await (const records of chunks) {
    const rows: Row[] = [];
    for (const record of records) {
      // Older exports do not quote a name that has a line break.
      if (
        begun &&
        continuesName(record.cells) &&
        record.line - begun.line < MAX_NAME_LINES
      ) {
        const [more = '', ...rest] = record.cells;
        begun.cells = [
          ...begun.cells.slice(0, -1),
          `${begun.cells.at(-1) ?? ''} ${more}`,
          ...rest,
        ];
      } else {
        if (begun) rows.push(rowOf(begun));
        begun = record;
      }
      if (begun.cells.length < CREATED && startsRow(begun.cells)) continue;
      rows.push(rowOf(begun));
      begun = undefined;
    }
    yield rows;
  }
  if (begun) yield [rowOf(begun)];
}

function startsRow([id = '', email = '', verified]: string[]): boolean {
  return (
    id !== '' &&
    /^\s*$|@/.test(email) &&
    /^(true|false|yes|no|1|0|)$/i.test(verified?.trim() ?? '-')
  );
}

/** The rest of a name is followed by a photo and a Google id, which are often blank. */
function continuesName(cells: string[]): boolean {
  return !startsRow(cells) || cells.slice(1, 3).join('').trim() === '';
}

function rowOf({ line, cells: written }: CsvRecord): Row {
  const cells = withWholePhotos(written.map((cell) => cell.trim()));
  if (cells.length < CREATED || !startsRow(cells) || surplusIn(cells) > 0) {
    return refusedRow(
      line,
      "The cells do not line up with Firebase's columns. Export the users as JSON instead.",
    );
  }
  return { line, document: documentOf(cells) };
}

function documentOf(cells: string[]): JsonObject {
  const providerUserInfo = providerColumns.flatMap(([providerId, at]) => {
    const [rawId, address = ''] = cells.slice(at, at + 2);
    return rawId ? { providerId, rawId, email: address } : [];
  });
  const filled = Object.entries(namedColumns).flatMap(
    ([name, at]): [string, string][] => (cells[at] ? [[name, cells[at]]] : []),
  );
  return { ...Object.fromEntries(filled), providerUserInfo };
}

/** How many cells too far to the right the time of creation is. */
function surplusIn(cells: string[]): number {
  return Math.max(
    cells
      .slice(CREATED, CREATED + 20)
      .findIndex((cell) => /^\d{13}$/.test(cell)),
    0,
  );
}

/** No export quotes a photo's URL, so a comma in one splits it. */
function withWholePhotos(cells: string[]): string[] {
  for (const at of PHOTOS) {
    while (
      surplusIn(cells) > 0 &&
      cells[at]?.startsWith('http') &&
      /\D/.test(cells[at + 1] ?? '')
    ) {
      cells.splice(at, 2, cells.slice(at, at + 2).join(','));
    }
  }
  return cells;
}
