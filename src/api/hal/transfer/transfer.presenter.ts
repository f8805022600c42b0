import { type AppContext, poolOf } from '../../../app/app-context.js';
import type { ExportFormat } from '../../../flows/transfer/export/export-text.js';
import { fieldNames } from '../../../flows/transfer/import/column-names.js';
import { ImportOptions } from '../../../flows/transfer/import/import-options.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Offer, Resource } from '../hypermedia/resource.js';
import { link } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { JSON_LINES } from './import-responses.js';

export function presentImport(
  appContext: AppContext,
  maxBytes: number,
): Resource {
  const { app } = appContext;
  const href = paths.app(app.id, 'import');
  return {
    href,
    title: `Import users into ${app.name}`,
    target: poolOf(appContext),
    data: {
      description: `POST the file's bytes to this address, with options in the query. Put pepper and signerKey, written like a query, in the header ${SECRETS_HEADER}.`,
      maxBytes,
      /** The targets to which the option `map` can assign a column. */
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

/** The links that import users into an app's pool and export them from it. */
export function transferLinks(appContext: AppContext): Offer[] {
  const on = poolOf(appContext);
  const exportLink = (
    rel: string,
    title: string,
    format: ExportFormat,
    hashes?: 'true',
  ): Offer => ({
    ...link(
      rel,
      withQuery(paths.app(appContext.app.id, 'export'), { format, hashes }),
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
        paths.app(appContext.app.id, 'import'),
        'Import users',
        'user.import',
      ),
      on,
    },
    exportLink('export', 'Export users as JSON Lines', 'jsonl'),
    exportLink('export-csv', 'Export users as CSV', 'csv'),
    exportLink(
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
