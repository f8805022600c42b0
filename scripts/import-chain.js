// Follows the relative imports of source files, type-only ones included.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

// An editor lints for hours in one process, so what has been read is kept only briefly.
const CACHE_MILLISECONDS = 10_000;
let cache = { until: 0 };

/** The shortest list of files that leads by imports from `start` to `end`, or null. */
export function importChain(start, end) {
  if (Date.now() > cache.until)
    cache = { until: Date.now() + CACHE_MILLISECONDS, imports: new Map() };
  const first = sourceOf(start);
  const importerOf = new Map(first ? [[first, null]] : []);
  // A Map's iterator also visits what is added while it runs.
  for (const file of importerOf.keys()) {
    if (file === end) return chainTo(end, importerOf);
    for (const next of importsOf(file))
      if (!importerOf.has(next)) importerOf.set(next, file);
  }
  return null;
}

function chainTo(file, importerOf) {
  return file ? [...chainTo(importerOf.get(file), importerOf), file] : [];
}

function importsOf(file) {
  if (!cache.imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const sources = importedFiles
      .filter(({ fileName }) => fileName.startsWith('.'))
      .flatMap(
        ({ fileName }) => sourceOf(resolve(dirname(file), fileName)) ?? [],
      );
    cache.imports.set(file, sources);
  }
  return cache.imports.get(file);
}

/** An import names the compiled file, or in the console no extension at all. */
function sourceOf(path) {
  const stem = path.replace(/\.(js|tsx?)$/, '');
  return [`${stem}.ts`, `${stem}.tsx`].find((file) => existsSync(file));
}
