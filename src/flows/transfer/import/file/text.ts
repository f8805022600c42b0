import iconv from 'iconv-lite';
import { codeOf } from '../../../../platform/errors/operator-error.js';
import { option, unreadable } from '../refusals.js';
import { type Bytes, startOf } from './bytes.js';

export interface FileText {
  encoding: string;
  /** Whether nothing in the file confirms the encoding. */
  isAssumed: boolean;
  /**
   * Yields the text with every line ending as `\n`. Each call starts from the
   * beginning.
   */
  chunks(): AsyncGenerator<string>;
}

const marks: [RegExp, string][] = [
  [/^(\xff\xfe\0{2}|\0{2}\xfe\xff)/, 'utf-32'],
  [/^(\xff\xfe|[^\0]\0[^\0]\0)/, 'utf-16le'],
  [/^(\xfe\xff|\0[^\0]\0[^\0])/, 'utf-16be'],
];

export async function fileText(
  bytes: Bytes,
  named?: string,
): Promise<FileText> {
  const start = await startOf(bytes);
  const marked = marks.find(([mark]) => mark.test(start))?.[1];
  const isUtf8 = !named || /^utf-?8$/i.test(named);
  const encoding =
    marked ?? (isUtf8 ? await utf8OrWestern(bytes, named) : named);
  return {
    encoding,
    isAssumed: !named && encoding === 'windows-1252',
    chunks: () => decoded(bytes, encoding),
  };
}

/** It reads the whole file, since the first accent may come on the last line. */
async function utf8OrWestern(bytes: Bytes, named?: string): Promise<string> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of bytes()) strict.decode(chunk, { stream: true });
    strict.decode();
    return 'utf-8';
  } catch (error) {
    if (codeOf(error) !== 'ERR_ENCODING_INVALID_ENCODED_DATA') throw error;
  }
  let [line, firstBad, good, bad] = [1, 0, 0, 0];
  for await (const text of decoded(bytes, 'utf-8')) {
    for (const [found] of text.matchAll(/[\n\u0080-\uffff]/g)) {
      if (found === '\n') line++;
      else if (found !== '\ufffd') good++;
      else if (bad++ === 0) firstBad = line;
    }
  }
  // Two Windows-1252 characters in a row may pass for UTF-8, but only rarely.
  if (!named && good * 100 < bad) return 'windows-1252';
  throw unreadable(
    `Line ${firstBad} is not UTF-8${good > 0 ? ', though other lines are' : ''}. Save the file in one encoding, or name it with ${option('encoding')}.`,
  );
}

async function* decoded(
  bytes: Bytes,
  encoding: string,
): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  let endedInReturn = false;
  const withLineFeeds = (text = ''): string => {
    const rest = endedInReturn && text.startsWith('\n') ? text.slice(1) : text;
    if (text) endedInReturn = text.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  };
  for await (const chunk of bytes()) yield withLineFeeds(decoder.write(chunk));
  yield withLineFeeds(decoder.end());
}
