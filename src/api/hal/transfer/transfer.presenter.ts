import { type AppContext, poolOf } from '../../../app/app-context.js';
import type { ExportFormat } from '../../../flows/transfer/export/export-text.js';
import { fieldNames } from '../../../flows/transfer/import/column-names.js';
import { ImportOptions } from '../../../flows/transfer/import/import-options.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Offer, Resource } from '../hypermedia/resource.js';
import { link } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';
import { JSON_LINES } from './import-answers.js';

export function presentImport(placed: AppContext, maxBytes: number): Resource {
  const { app } = placed;
  const href = paths.app(app.id, 'import');
  return {
    href,
    title: `Import users into ${app.name}`,
    target: poolOf(placed),
    data: {
      description: `POST the file's bytes to this address, with options in the query. Put pepper and signerKey, written like a query, in the header ${SECRETS_HEADER}.`,
      maxBytes,
      /** What `map` can make of a column. */
      uses: [...fieldNames, 'attribute', 'ignore'],
    },
    links: [link('up', paths.app(app.id), app.name, 'app.read')],
    forms: [
      {
        name: 'import',
        title: 'Import',
        method: 'POST',
        href,
        input: ImportOptions,
        takesFile: true,
        needs: 'user.import',
      },
    ],
  };
}

/** The ways in and out of an app's pool. */
export function transferLinks(placed: AppContext): Offer[] {
  const on = poolOf(placed);
  const exporting = (
    rel: string,
    title: string,
    format: ExportFormat,
    hashes?: 'true',
  ): Offer => ({
    ...link(
      rel,
      withQuery(paths.app(placed.app.id, 'export'), { format, hashes }),
      title,
      hashes ? 'user.export-secrets' : 'user.export-all',
    ),
    type: exportTypes[format],
    on,
  });
  return [
    {
      ...link(
        'import',
        paths.app(placed.app.id, 'import'),
        'Import users',
        'user.import',
      ),
      on,
    },
    exporting('export', 'Export users as JSON Lines', 'jsonl'),
    exporting('export-csv', 'Export users as CSV', 'csv'),
    exporting(
      'export-with-hashes',
      'Export users with their password hashes',
      'jsonl',
      'true',
    ),
  ];
}

export const SECRETS_HEADER = 'Import-Secrets';

export const exportTypes: Record<ExportFormat, string> = {
  jsonl: JSON_LINES,
  csv: 'text/csv',
};
