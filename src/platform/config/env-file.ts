import { readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { codeOf, reasonOf, OperatorError } from '../errors/operator-error.js';

interface EnvFile {
  variables: Record<string, string>;
  faults: string[];
}

/**
 * The variables in a `.env` file; none if there is no file. A line that dotenv
 * would pass over or cut short is a fault, so no setting is lost in silence.
 */
export function readEnvFile(path: string): EnvFile {
  const faults: string[] = [];
  const variables: Record<string, string> = {};
  for (const [index, text] of readLines(path).entries()) {
    const line = text.trim();
    if (line === '' || line.startsWith('#')) continue;
    const parsed = parse(line);
    const fault = faultIn(line, Object.values(parsed)[0]);
    if (fault) faults.push(`${path}, line ${index + 1}: ${fault}.`);
    Object.assign(variables, parsed);
  }
  return { variables, faults };
}

function faultIn(line: string, value: string | undefined): string | null {
  if (value === undefined) return 'expected NAME=value';
  if (/[\r\n]/.test(value)) {
    return 'put a value that contains a backslash in single quotes';
  }
  const written = line.slice(line.search(/[=:]/) + 1).trim();
  if (/^[“”‘’„]/.test(written)) return 'use straight quotes, not curly ones';
  if (/^["'`]/.test(written)) {
    return written.startsWith(value) && value !== ''
      ? 'the quote is not closed at the end of the value'
      : null;
  }
  return /[^\s]#/.test(line.split(/\s#/, 1).join(''))
    ? 'put a value that contains # in quotes'
    : null;
}

function readLines(path: string): string[] {
  try {
    return decode(readFileSync(path)).split(/\r\n|\r|\n/);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw new OperatorError(`Cannot read ${path}: ${reasonOf(error)}.`);
  }
}

function decode(bytes: Buffer): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is neither UTF-8 nor UTF-16; save it as UTF-8');
  }
}

// Windows PowerShell writes UTF-16. Without a byte-order mark, the zero byte of
// the first letter gives the order away.
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return 'utf-8';
}
