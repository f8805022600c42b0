import type { FileHandle } from 'node:fs/promises';
import { Columns } from '../columns.js';
import { unreadable } from '../refusals.js';
import { bytesIn } from './bytes.js';
import { csvRows } from './csv-rows.js';
import { jsonRows } from './json-rows.js';
import type { Row } from './row.js';
import { type FileText, fileText } from './text.js';

export interface RowFile {
  text: FileText;
  /** True for CSV, where every value is text. */
  isTable: boolean;
  /** Yields the rows in chunks. Each call starts from the beginning. */
  rows(): AsyncGenerator<Row[]>;
}

const SAMPLE_LENGTH = 256 * 1024;

/** Tells from its content how a file is packed, encoded and laid out. */
export async function openRows(
  file: FileHandle,
  maxBytes: number,
  columns: Columns,
  encoding?: string,
): Promise<RowFile> {
  const text = await fileText(await bytesIn(file, maxBytes), encoding);
  let start = '';
  for await (const chunk of text.chunks()) {
    start += chunk;
    if (start.length >= SAMPLE_LENGTH) break;
  }
  if (start.trim() === '') throw unreadable('The file is empty.');
  // A title above a header may start with a bracket too.
  const isJson = /^\s*(\{\s*["}]|\[\s*([{\]["]|null|$)|\[\s*\d+\s*[,\]])/.test(
    start,
  );
  return {
    text,
    isTable: !isJson,
    rows: isJson
      ? (): AsyncGenerator<Row[]> => jsonRows(text, start)
      : csvRows(text, start, columns),
  };
}
