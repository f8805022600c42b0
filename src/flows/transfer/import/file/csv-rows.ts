import { tidy } from '../../../../platform/input/fields.js';
import type { JsonObject } from '../../../../platform/input/json.js';
import { Columns } from '../columns.js';
import { option, unreadable } from '../refusals.js';
import { type CsvRecord, csvRecords, firstRecords } from './csv-records.js';
import { firebaseRows, isFirebaseRecord } from './firebase-rows.js';
import { refusedRow, type Row } from './row.js';
import type { FileText } from './text.js';

const DELIMITERS = [',', ';', '\t', '|'];

interface Layout {
  delimiter: string;
  header: CsvRecord;
  /** How many of its columns are known. */
  score: number;
  below: CsvRecord[];
}

/** Finds the delimiter and the header. The result reads the rows, from the start at each call. */
export function csvRows(
  text: FileText,
  start: string,
  columns: Columns,
): () => AsyncGenerator<Row[]> {
  const samples = DELIMITERS.map((delimiter) => ({
    delimiter,
    records: firstRecords(start, delimiter),
  }));
  const [layout] = samples
    .flatMap(({ delimiter, records }) =>
      records.slice(0, 30).map((header, index) => ({
        delimiter,
        header,
        score: header.cells.some(isAddress) ? 0 : columns.score(header.cells),
        below: records.slice(index + 1),
      })),
    )
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score);
  const firebase = samples.find(({ records }) =>
    records.slice(0, 10).some(isFirebaseRecord),
  );
  if (firebase && !layout)
    return () => firebaseRows(csvRecords(text, firebase.delimiter));
  if (!layout) {
    throw unreadable(
      `The file does not start as JSON does, with [ or { and no comment, and none of its first rows is a header that names an e-mail address, a user name, a phone number or a provider's id. Add a header, or name the column with ${option('map', 'COLUMN=email')}.`,
    );
  }
  columns.checkHeader(layout.header.cells);
  return () => rowsBelow(layout, csvRecords(text, layout.delimiter));
}

/**
 * A row that holds an e-mail address is data and not a header, even if its
 * other cells say `email` or `active`.
 */
function isAddress(cell: string): boolean {
  return /^[^\s@,;|]+@[^\s@,;|]+$/.test(cell.trim());
}

async function* rowsBelow(
  layout: Layout,
  chunks: AsyncIterable<CsvRecord[]>,
): AsyncGenerator<Row[]> {
  const names = namesIn(layout.header.cells);
  const isPrefixed = hasQuotePrefixes(layout);
  // Copying this blank row is far quicker than building each row's object name
  // by name.
  const blank = Object.fromEntries(names.map((name) => [name, '']));
  for await (const records of chunks) {
    yield records
      .filter(({ line }) => line > layout.header.line)
      .map((record) => rowOf(record, names, blank, isPrefixed));
  }
}

/**
 * Gives every column a unique name. Blank columns at the end, which
 * spreadsheets add, are dropped.
 */
function namesIn(header: string[]): string[] {
  const width = header.findLastIndex((cell) => cell.trim() !== '') + 1;
  const counts = new Map<string, number>();
  return header.slice(0, width).map((cell, index) => {
    const name = tidy(cell.replace(/^'/, '')) || `column ${index + 1}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}

/**
 * Whether a leading `'` is to be stripped from cells. Auth0 puts one before all
 * text, and Hallpass before what a spreadsheet would run as a formula.
 */
function hasQuotePrefixes({ header, below }: Layout): boolean {
  if (header.cells.some((cell) => cell.trim() === 'hallpass')) return true;
  const isPrefixed = (cell: string): boolean =>
    cell.lastIndexOf("'") === 0 && /[@|]/.test(cell);
  return (
    below.some(({ cells }) => cells.some(isPrefixed)) &&
    !below.some(({ cells }) => cells.some((cell) => /^[^'{[]\S*@/.test(cell)))
  );
}

function rowOf(
  { line, cells }: CsvRecord,
  names: string[],
  blank: JsonObject,
  isPrefixed: boolean,
): Row {
  if (cells.slice(names.length).some((cell) => cell.trim() !== '')) {
    return refusedRow(
      line,
      `The row has ${cells.length} cells, and the header ${names.length}. Put quotes around a cell that holds the delimiter.`,
    );
  }
  if (names.every((name, index) => cells[index]?.trim() === name)) {
    return refusedRow(line, 'The row repeats the header.', 'skipped');
  }
  const document: JsonObject = { ...blank };
  names.forEach((name, index) => {
    const cell = cells[index] ?? '';
    document[name] = isPrefixed && cell.startsWith("'") ? cell.slice(1) : cell;
  });
  const warning =
    cells.length < names.length
      ? `The row has ${cells.length} cells, and the header ${names.length}. The last columns were taken as blank.`
      : undefined;
  return { line, document, warning };
}
