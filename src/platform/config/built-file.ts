/** A file's URL, by its path from `dist/`. It is the same from the bundle as from a single module. */
export function builtFile(path: string): URL {
  return new URL(path, import.meta.resolve('#main'));
}
