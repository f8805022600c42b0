import { finished } from 'node:stream/promises';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { unreadable } from '../refusals.js';
import { MAX_ROW_LENGTH } from './row.js';
import type { FileText } from './text.js';

export interface CsvRecord {
  line: number;
  cells: string[];
}

const lenient: Options = {
  record_delimiter: '\n',
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: MAX_ROW_LENGTH,
};

/** The first records of a text that may end anywhere. */
export function firstRecords(start: string, delimiter: string): CsvRecord[] {
  const records = parseAll(start, {
    ...lenient,
    delimiter,
    to: 100,
    skip_records_with_error: true,
  });
  return records.map(numbering().next).filter(hasContent);
}

/** Every record that is not blank. */
export async function* csvRecords(
  file: FileText,
  delimiter: string,
): AsyncGenerator<CsvRecord[]> {
  const lines = numbering();
  const records: CsvRecord[] = [];
  const parser = parse({ ...lenient, delimiter });
  parser.on('data', (cells: string[]) => records.push(lines.next(cells)));
  const ended = finished(parser).catch((error: unknown) => error);
  for await (const chunk of file.chunks()) {
    if (await new Promise((resolve) => parser.write(chunk, resolve))) break;
    yield records.splice(0).filter(hasContent);
  }
  parser.end();
  if ((await ended) instanceof CsvError) {
    throw unreadable(
      `The row that starts on line ${lines.line()} has a quote that is never closed, or is larger than 1 MiB.`,
    );
  }
  yield records.filter(hasContent);
}

function numbering(): {
  next: (cells: string[]) => CsvRecord;
  line: () => number;
} {
  let line = 1;
  return {
    line: () => line,
    next(cells): CsvRecord {
      const record = { line: line++, cells: cells.map(unwrapped) };
      for (const cell of cells)
        if (cell.includes('\n')) line += cell.split('\n').length - 1;
      return record;
    },
  };
}

/** The parser keeps the quotes of `"a" ,`, and Excel's `="007"` is text too. */
function unwrapped(cell: string): string {
  if (!cell.includes('"')) return cell;
  const [, spaced, asText] = /^"(.*)"[ \t]+$|^="([^"]*)"$/s.exec(cell) ?? [];
  return spaced ?? asText ?? cell;
}

function hasContent({ cells }: CsvRecord): boolean {
  return cells.some((cell) => cell.trim() !== '');
}
