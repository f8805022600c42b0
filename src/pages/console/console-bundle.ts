import { readdir, readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { builtFile } from '../../platform/config/built-file.js';
import { notFound } from '../../platform/errors/problem.js';

const BUILT = builtFile('console/');

interface Entry {
  file: string;
  css: string[];
  isEntry?: boolean;
}

interface BuiltFile {
  type: string;
  plain: Buffer;
  zipped: Buffer;
}

/** What Vite has built. Each file is read when it is first asked for. */
@Injectable()
export class ConsoleBundle {
  private readonly files = new Map<string, BuiltFile>();

  async entry(): Promise<Entry> {
    const manifest = JSON.parse(
      await readFile(new URL('manifest.json', BUILT), 'utf8'),
    ) as Record<string, Entry>;
    const entry = Object.values(manifest).find(({ isEntry }) => isEntry);
    if (!entry) throw new Error("The console's manifest names no entry.");
    return entry;
  }

  async file(name: string): Promise<BuiltFile> {
    const file = this.files.get(name) ?? (await read(name));
    this.files.set(name, file);
    return file;
  }
}

async function read(name: string): Promise<BuiltFile> {
  // Looked up in the listing, so that a request's text never becomes a path.
  if (!(await readdir(new URL('assets', BUILT))).includes(name))
    throw notFound('file');
  const plain = await readFile(new URL(`assets/${name}`, BUILT));
  const type = name.endsWith('.css') ? 'text/css' : 'text/javascript';
  return {
    type: `${type}; charset=utf-8`,
    plain,
    zipped: await promisify(gzip)(plain),
  };
}
