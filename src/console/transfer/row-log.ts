import type { RowReport } from './import-documents.js';

const MAX_SHOWN = 50;
const MAX_CSV_BYTES = 256 * 1024 * 1024;
const PART_LENGTH = 1024 * 1024;

/** The byte order mark tells Excel that it is UTF-8. */
const HEADER = '\uFEFFline,outcome,identifier,reason\r\n';

/**
 * The rows that an import reports, of which there may be a million. The first of each
 * outcome are kept to be shown. The rest live only in blobs, which a browser can move to disk.
 */
export class RowLog {
  readonly byOutcome: Record<
    RowReport['outcome'],
    { count: number; first: RowReport[] }
  > = {
    failed: { count: 0, first: [] },
    skipped: { count: 0, first: [] },
    imported: { count: 0, first: [] },
  };
  count = 0;
  /** How many of the rows are in the CSV. */
  written = 0;
  private readonly parts: Blob[] = [];
  private bytes = 0;
  private pending = HEADER;

  add(row: RowReport): void {
    const alike = this.byOutcome[row.outcome];
    this.count++;
    if (alike.count++ < MAX_SHOWN) alike.first.push(row);
    if (this.bytes < MAX_CSV_BYTES) this.write(row);
  }

  toCsv(): Blob {
    return new Blob([...this.parts, this.pending], { type: 'text/csv' });
  }

  private write({ line, outcome, identifier, reason }: RowReport): void {
    this.written++;
    this.pending += `${line},${outcome},${cellOf(identifier ?? '')},${cellOf(reason)}\r\n`;
    if (this.pending.length < PART_LENGTH) return;
    const part = new Blob([this.pending]);
    this.parts.push(part);
    this.bytes += part.size;
    this.pending = '';
  }
}

/** A spreadsheet would run a cell that starts like a formula, so such a cell gets a `'` before it. */
function cellOf(text: string): string {
  const guard = /^(\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? "'" : '';
  return `"${guard}${text.replaceAll('"', '""')}"`;
}
