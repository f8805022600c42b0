import type { FileHandle } from 'node:fs/promises';
import { Problem } from '../../../platform/errors/problem.js';
import {
  checkStorable,
  type JsonObject,
} from '../../../platform/input/json.js';
import { Columns } from './columns.js';
import { openRows, type RowFile } from './file/open-rows.js';
import { without } from './formats/format.js';
import { formatOf } from './formats/index.js';
import type { AllOptions } from './import-options.js';
import { option, quoted, RowRefusal, unreadable } from './refusals.js';
import { partOf, type FileContext } from './row-reader.js';
import { DateReader } from './values/date-reader.js';

export interface Survey extends FileContext {
  file: RowFile;
  total: number;
  /** The realms or connections in the file. */
  parts: Set<string>;
}

const SAMPLE_ROWS = 100;
const MAX_PARTS = 20;

/** Reads a file through once, so that what is wrong with it as a whole is known before anything is written. */
export async function survey(
  handle: FileHandle,
  maxBytes: number,
  options: AllOptions,
): Promise<Survey> {
  const columns = new Columns(options.map);
  const dateReader = new DateReader(options);
  const file = await openRows(handle, maxBytes, columns, options.encoding);
  const sample = await sampleOf(file);
  const format = formatOf(sample);
  const chosen = (document: JsonObject): string[] =>
    Object.keys(document).filter((column) => columns.isChosen(column));
  format.checkOptions?.(
    sample.map((document) => without(document, chosen(document))),
    options,
  );
  const parts = new Set<string>();
  let total = 0;
  for await (const rows of file.rows()) {
    total += rows.length;
    for (const row of rows) {
      const document = unlessRefused(() => format.unwrap?.(row.document));
      dateReader.observe(document ? { ...row, document } : row, columns);
      const part = unlessRefused(() => partOf(row, format));
      if (part && (parts.size < MAX_PARTS || part === options.only))
        parts.add(part);
    }
  }
  dateReader.checkSettled();
  if (options.only && !parts.has(options.only)) {
    throw unreadable(
      `No user is in ${quoted(options.only)}, which ${option('only')} names. The file has: ${listed(parts) || 'no realm or connection'}.`,
    );
  }
  return {
    file,
    total,
    parts,
    format,
    columns,
    dateReader,
    options,
    isTable: file.isTable,
  };
}

/** What was assumed, once the whole file has been read. */
export function notesOn({
  file,
  parts,
  columns,
  dateReader,
  options,
}: Survey): string[] {
  return [
    ...columns
      .unseen()
      .map(
        (name) =>
          `No row that was read has the column ${quoted(name)}, which ${option('map')} names.`,
      ),
    file.text.isAssumed &&
      `The file is not UTF-8, so it was read as Windows-1252. If accents look wrong, name the encoding with ${option('encoding')}.`,
    dateReader.hasAssumedUtc &&
      `Times that name no zone were read as UTC. Name another with ${option('timeZone')}.`,
    parts.size > 1 &&
      !options.only &&
      `The users of ${listed(parts)} go into one pool. Choose one of them with ${option('only')}.`,
  ].filter((note) => note !== false);
}

async function sampleOf(file: RowFile): Promise<JsonObject[]> {
  const sample: JsonObject[] = [];
  for await (const rows of file.rows()) {
    for (const { document, refusal } of rows)
      if (!refusal && isStorable(document)) sample.push(document);
    if (sample.length >= SAMPLE_ROWS) break;
  }
  return sample;
}

function isStorable(document: JsonObject): boolean {
  return (
    unlessRefused(() => {
      checkStorable(document);
      return formatOf([document]);
    }) !== undefined
  );
}

/** What is wrong with one row is reported when its turn comes. */
function unlessRefused<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Problem || error instanceof RowRefusal)
      return undefined;
    throw error;
  }
}

function listed(parts: Set<string>): string {
  return [...parts].map(quoted).join(', ');
}
