import type { FileHandle } from 'node:fs/promises';
import { open } from 'node:fs/promises';
import {
  ImportOptions,
  ImportSecrets,
} from '../flows/transfer/import/import-options.js';
import { ImportUsers } from '../flows/transfer/import/import-users.js';
import { loadSettings } from '../platform/config/settings.js';
import { reasonOf, OperatorError } from '../platform/errors/operator-error.js';
import { system } from '../platform/policy/caller.js';
import { withCopyOf } from '../platform/scratch-file.js';
import { TenantService } from '../tenant/tenant.service.js';
import { checkedFlags } from './checked-flags.js';
import { chosenApp } from './chosen-app.js';
import { ImportPrinter } from './import-printer.js';
import { withCore } from './with-core.js';

export interface ImportFlags extends Record<string, unknown> {
  app: string;
  json?: boolean;
}

export async function importFile(
  path: string,
  { app, json = false, ...flags }: ImportFlags,
): Promise<void> {
  const { pepper, signerKey, ...plain } = flags;
  const options = Object.assign(
    checkedFlags(ImportOptions, plain),
    checkedFlags(ImportSecrets, { pepper, signerKey }),
  );
  const printer = new ImportPrinter(json);
  const summary = await withFile(path, (file) =>
    withCore(async (core) => {
      const chosen = await chosenApp(core, app);
      const { tenant } = await core
        .get(TenantService)
        .read(system, chosen.tenantId);
      printer.destination(chosen, tenant);
      return core.get(ImportUsers).run(system, chosen.id, {
        file,
        maxBytes: Infinity,
        options,
        listener: (counts, rows) => printer.progress(counts, rows),
      });
    }),
  ).finally(() => {
    printer.stop();
  });
  await printer.summary(summary);
  if (summary.failed > 0) process.exitCode = 1;
}

/** An import reads its file twice, which a pipe cannot do. */
async function withFile<Result>(
  path: string,
  work: (file: FileHandle) => Promise<Result>,
): Promise<Result> {
  const { dataDir } = loadSettings();
  if (path === '-') return withCopyOf(process.stdin, dataDir, work);
  const file = await open(path).catch((error: unknown) => {
    throw new OperatorError(`Cannot read ${path}: ${reasonOf(error)}`);
  });
  try {
    const facts = await file.stat();
    if (facts.isDirectory())
      throw new OperatorError(
        `${path} is a folder. Import its files one at a time.`,
      );
    return await (facts.isFile()
      ? work(file)
      : withCopyOf(file.createReadStream(), dataDir, work));
  } finally {
    await file.close();
  }
}
