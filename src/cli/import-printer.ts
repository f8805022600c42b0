import { SingleBar } from 'cli-progress';
import type { App } from '../app/app.entity.js';
import type {
  Counts,
  RowReport,
  Summary,
} from '../flows/transfer/import/report.js';
import type { Tenant } from '../tenant/tenant.entity.js';
import { writeOut } from './write-out.js';

/** Rows and the summary go to standard output, and a bar to the terminal if there is one. */
export class ImportPrinter {
  private readonly bar = new SingleBar({
    format:
      '{bar} {percentage}%  {value} of {total} rows  {eta_formatted} left',
    stream: process.stderr,
    clearOnComplete: true,
    linewrap: true,
    etaBuffer: 100,
  });

  private heading: string[] = [];

  constructor(private readonly isJson: boolean) {}

  /**
   * The report names the app and its tenant, because apps may share a name, and
   * the plain slug then belongs to the oldest.
   */
  destination(app: App, tenant: Tenant): void {
    this.heading = [`App: ${app.name} (${app.id}), in ${tenant.name}`];
  }

  async progress(
    { total, imported, skipped, failed }: Counts,
    rows: RowReport[],
  ): Promise<void> {
    if (rows.length > 0) {
      this.stop();
      await print(
        rows.map((row) =>
          this.isJson ? JSON.stringify({ row }) : lineOf(row),
        ),
      );
    }
    const done = imported + skipped + failed;
    if (this.bar.isActive) this.bar.update(done);
    else this.bar.start(total, done);
  }

  stop(): void {
    this.bar.stop();
  }

  summary(summary: Summary): Promise<void> {
    return print(
      this.isJson
        ? [JSON.stringify({ summary })]
        : [...this.heading, ...linesOf(summary)],
    );
  }
}

function lineOf({ line, outcome, identifier, reason }: RowReport): string {
  const who = identifier === null ? '' : ` (${identifier})`;
  return `Line ${line}${who}: ${outcome === 'imported' ? 'warning' : outcome}. ${reason}`;
}

function linesOf(summary: Summary): string[] {
  const {
    format,
    encoding,
    columns,
    notes,
    dryRun,
    total,
    imported,
    withPassword,
    skipped,
    failed,
  } = summary;
  const listing = (title: string, names: string[]): string[] =>
    names.length > 0 ? [`${title}: ${names.join(', ')}`] : [];
  const named = (use: string): string[] =>
    columns.filter((one) => one.use === use).map(({ name }) => name);
  const fields = columns.filter(
    ({ use }) => !['attribute', 'secret', 'ignore'].includes(use),
  );
  return [
    `Format: ${format}, in ${encoding}`,
    ...listing(
      'Fields',
      fields.map(({ name, use }) =>
        name === use ? name : `${name} -> ${use}`,
      ),
    ),
    ...listing('Attributes', named('attribute')),
    ...listing('Left out as secrets', named('secret')),
    ...notes,
    `${total} ${total === 1 ? 'row' : 'rows'}: ${imported} ${dryRun ? 'would be imported' : 'imported'} (${withPassword} with a password), ${skipped} skipped, ${failed} failed.`,
    ...(dryRun ? ['This was a dry run. Nothing was written.'] : []),
  ];
}

/**
 * Escapes control characters, because the lines quote the imported file, which
 * must not control the terminal.
 */
async function print(lines: string[]): Promise<void> {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = lines
    .map((line) => `${line.replace(/\p{Cc}/gu, escaped)}\n`)
    .join('');
  await writeOut(text);
}
