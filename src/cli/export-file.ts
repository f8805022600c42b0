import { open, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import {
  ExportOptions,
  ExportPool,
} from '../flows/transfer/export/export-pool.js';
import {
  codeOf,
  reasonOf,
  OperatorError,
} from '../platform/errors/operator-error.js';
import { system } from '../platform/policy/caller.js';
import { checkedFlags } from './checked-flags.js';
import { chosenApp } from './chosen-app.js';
import { withCore } from './with-core.js';
import { writeOut } from './write-out.js';

export interface ExportFlags {
  app: string;
  format?: string;
  hashes?: boolean;
}

export async function exportFile(
  path: string | undefined,
  { app, hashes, format }: ExportFlags,
): Promise<void> {
  const options = checkedFlags(ExportOptions, {
    hashes,
    format: format ?? (/\.csv$/i.test(path ?? '') ? 'csv' : 'jsonl'),
  });
  await withCore(async (core) => {
    const { id } = await chosenApp(core, app);
    const text = await core.get(ExportPool).open(system, id, options);
    if (path !== undefined && path !== '-') await save(text, path);
    else for await (const page of text) await writeOut(page);
  });
}

/**
 * Writes a new file that only its owner can read. On failure the file is
 * deleted, so that a partial export cannot pass for a whole one.
 */
async function save(text: AsyncIterable<string>, path: string): Promise<void> {
  const file = await open(path, 'wx', 0o600).catch((error: unknown) => {
    throw new OperatorError(
      codeOf(error) === 'EEXIST'
        ? `${path} is already there. Name another file.`
        : `Cannot write ${path}: ${reasonOf(error)}`,
    );
  });
  try {
    await pipeline(text, file.createWriteStream());
  } catch (error) {
    await rm(path);
    throw new OperatorError(`Cannot write ${path}: ${reasonOf(error)}`);
  }
}
