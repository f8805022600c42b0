/** A path that starts with any other segment belongs to another API, or to none. */
const SCOPE = ':scopeId(_|[0-9a-f]{24})';

/** Every route is served at the root and under `/v1`. */
export function mounted(path = ''): string[] {
  return [path, `v1/${path}`];
}

export function scoped(path: string): string[] {
  return mounted(`${SCOPE}/${path}`);
}
