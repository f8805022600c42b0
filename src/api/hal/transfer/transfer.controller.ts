import { Readable } from 'node:stream';
import { Get, HttpCode, Param, Post, Query, Req } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Authenticated, AuthenticatedUpload } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  ExportOptions,
  ExportPool,
} from '../../../flows/transfer/export/export-pool.js';
import {
  limited,
  tooLarge,
} from '../../../flows/transfer/import/file/bytes.js';
import {
  ImportOptions,
  ImportSecrets,
} from '../../../flows/transfer/import/import-options.js';
import {
  type ImportJob,
  ImportUsers,
} from '../../../flows/transfer/import/import-users.js';
import type { Summary } from '../../../flows/transfer/import/report.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { Settings } from '../../../platform/config/settings.js';
import type { Id } from '../../../platform/crypto/id.js';
import { Problem } from '../../../platform/errors/problem.js';
import { negotiate } from '../../../platform/http/negotiate.js';
import { toProblem } from '../../../platform/http/to-problem.js';
import { uploaded } from '../../../platform/http/uploads.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { factsOf } from '../../../platform/http/trace-requests.js';
import { Log } from '../../../platform/log.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { withCopyOf } from '../../../platform/scratch-file.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { RawResponse } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';
import { paths } from '../paths.js';
import {
  respondWithProgress,
  respondAtEnd,
  type RunImport,
  JSON_LINES,
} from './import-responses.js';
import {
  exportTypes,
  presentImport,
  SECRETS_HEADER,
} from './transfer.presenter.js';

/** Each running import may fill `IMPORT_MAX_MIB` of the disk. */
const MAX_IMPORTS = 4;

@HalController('app/:id')
export class TransferController {
  private running = 0;

  constructor(
    private readonly imports: ImportUsers,
    private readonly exports: ExportPool,
    private readonly settings: Settings,
    private readonly publicUrl: PublicUrl,
    private readonly log: Log,
  ) {}

  @Get('import')
  @Authenticated()
  @Operation('app', "Read an import's options and size limit")
  async describe(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentImport(
      await this.imports.appFor(caller, id),
      this.settings.importMaxBytes,
    );
  }

  @Post('import')
  @HttpCode(200)
  @AuthenticatedUpload()
  @Operation('app', "Import a file of users into an app's pool", {
    description:
      'The body is the file, under any type. `pepper` and `signerKey` go in the header `Import-Secrets`, written like a query. The answer counts `imported`, `skipped` and `failed`, and has each of the last two in `rows`. With `Accept: application/x-ndjson`, it tells the progress as it goes.',
    takesFile: true,
    mediaTypes: ['application/hal+json', 'application/x-ndjson'],
  })
  async import(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() options: ImportOptions,
    @Req() request: FastifyRequest,
  ): Promise<RawResponse> {
    await this.imports.appFor(caller, id);
    const all = Object.assign(options, secretsIn(request));
    const runImport: RunImport = (listener) =>
      this.receive(caller, id, request, { options: all, listener });
    return negotiate(request, ['application/hal+json', JSON_LINES]) ===
      JSON_LINES
      ? respondWithProgress(runImport, (error) => this.failure(request, error))
      : respondAtEnd(
          runImport,
          this.settings.dataDir,
          this.publicUrl.path(paths.app(id, 'import')),
        );
  }

  @Get('export')
  @Authenticated()
  @Operation('app', "Export an app's pool", {
    description: 'Only an admin gets `hashes`. Every export is logged.',
    mediaTypes: ['application/x-ndjson', 'text/csv'],
  })
  async export(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() options: ExportOptions,
    @Req() request: FastifyRequest,
  ): Promise<RawResponse> {
    const { format = 'jsonl' } = options;
    const body = Readable.from(await this.exports.open(caller, id, options), {
      objectMode: false,
    });
    body.once('error', (error) => this.failure(request, error));
    return new RawResponse(`${exportTypes[format]}; charset=utf-8`, body, {
      'content-disposition': `attachment; filename="users-${id}.${format}"`,
    });
  }

  private async receive(
    caller: Caller,
    id: Id,
    { raw }: FastifyRequest,
    job: Pick<ImportJob, 'options' | 'listener'>,
  ): Promise<Summary> {
    const { importMaxBytes: maxBytes, dataDir } = this.settings;
    if (Number(raw.headers['content-length']) > maxBytes)
      throw tooLarge(maxBytes);
    if (this.running >= MAX_IMPORTS) {
      throw new Problem(
        'busy',
        `${MAX_IMPORTS} imports are running. Try again when one has ended.`,
        { retryAfterSeconds: 30 },
      );
    }
    this.running++;
    try {
      return await withCopyOf(
        limited(uploaded(raw), maxBytes),
        dataDir,
        (file) => this.imports.run(caller, id, { ...job, file, maxBytes }),
      );
    } finally {
      this.running--;
    }
  }

  /** Handles an error that occurs after the response has begun, and so reaches no exception filter. */
  private failure(request: FastifyRequest, error: unknown): Problem {
    const problem = toProblem(error);
    if (problem.status >= 500)
      this.log.error('An import or export failed', error, factsOf(request));
    return problem;
  }
}

function secretsIn({ headers }: FastifyRequest): ImportSecrets {
  // A `+` is not decoded as a space, since base64 is full of them and a key is usually pasted.
  const written = String(
    headers[SECRETS_HEADER.toLowerCase()] ?? '',
  ).replaceAll('+', '%2B');
  return parseInput(
    ImportSecrets,
    Object.fromEntries(new URLSearchParams(written)),
    true,
  );
}
