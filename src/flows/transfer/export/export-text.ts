import { safeCsv } from '../../../platform/safe-csv.js';
import type { ExportedUser } from './exported-user.js';

export const exportFormats = ['jsonl', 'csv'] as const;
export type ExportFormat = (typeof exportFormats)[number];

export async function* exportText(
  pages: AsyncIterable<ExportedUser[]>,
  format: ExportFormat,
  fields: string[],
): AsyncGenerator<string> {
  // Without the byte order mark, Excel reads UTF-8 as Windows-1252.
  if (format === 'csv') yield `\ufeff${safeCsv([fields])}`;
  for await (const users of pages) {
    yield format === 'csv'
      ? safeCsv(users.map((user) => fields.map((field) => cellOf(user[field]))))
      : users.map((user) => `${JSON.stringify(user)}\n`).join('');
  }
}

/** An import takes one `'` off a cell, so text that starts with its own gets another. */
function cellOf(value: unknown): string | null {
  if (value === null || value === undefined) return null;
  return typeof value === 'string'
    ? value.replace(/^'/, "''")
    : JSON.stringify(value);
}
