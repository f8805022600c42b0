import { isJsonObject } from '../../../../platform/input/json.js';
import { JsonSplitter, type RecordText } from './json-splitter.js';
import { MAX_ROW_LENGTH, refusedRow, type Row } from './row.js';
import type { FileText } from './text.js';

/** A string, or a whole number that may be too long to keep exactly. */
const LONG_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*(?:"|\\?$)|(?<![\d.eE+-])-?\d{16,}(?![\d.eE])/gs;

/** JSON Lines, an array, or objects that hold an array named `users`. */
export function jsonRows(text: FileText, start: string): AsyncGenerator<Row[]> {
  return isLines(start) ? byLine(text) : byBrace(text);
}

/** Long ids become text, where `JSON.parse` would round them. */
export function parseExactly(text: string): unknown {
  const kept = /[:,[]\s*-?\d{16}/.test(text)
    ? text.replace(LONG_NUMBER, (token) =>
        token.startsWith('"') || Number.isSafeInteger(Number(token))
          ? token
          : `"${token}"`,
      )
    : text;
  return JSON.parse(kept);
}

/**
 * Whether the text is JSON Lines. In that format a broken record does not
 * affect the others, so one of the first two lines may be broken.
 */
function isLines(start: string): boolean {
  const [first = '', second = ''] = start
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const isWhole = (line: string): boolean => {
    const { document, refusal } = rowOf({ line: 0, text: line });
    return !refusal && !Array.isArray(document.users);
  };
  const mayBeBroken = /^\{\s*"/.test(first) && !/"users"|[[{:]$/.test(first);
  return isWhole(first) || (mayBeBroken && isWhole(second));
}

async function* byLine(file: FileText): AsyncGenerator<Row[]> {
  let line = 0;
  let rest = '';
  const rowsOf = (lines: string[]): Row[] =>
    lines.flatMap((whole) => {
      line++;
      const text = whole.trim().replace(/,$/, '');
      return text
        ? rowOf({ line, text: whole.length > MAX_ROW_LENGTH ? null : text })
        : [];
    });
  for await (const chunk of file.chunks()) {
    const lines = (rest + chunk).split('\n');
    rest = (lines.pop() ?? '').slice(0, MAX_ROW_LENGTH + 1);
    yield rowsOf(lines);
  }
  yield rowsOf([rest]);
}

async function* byBrace(file: FileText): AsyncGenerator<Row[]> {
  const splitter = new JsonSplitter();
  for await (const chunk of file.chunks())
    yield splitter.write(chunk).map(rowOf);
  yield splitter.end().map(rowOf);
}

function rowOf({ line, text, realm }: RecordText): Row {
  if (text === null)
    return refusedRow(line, 'The record is larger than 1 MiB.');
  try {
    const document = parseExactly(text);
    return isJsonObject(document)
      ? { line, document, realm }
      : refusedRow(line, 'The record is not a JSON object.');
  } catch {
    // The parser's own message may quote a hash.
    return refusedRow(line, 'The record is not valid JSON.');
  }
}
