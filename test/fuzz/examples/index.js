import { consolePages } from './console.js';
import { everyware } from './everyware.js';
import { evrythng } from './evrythng.js';
import { hal } from './hal.js';
import { hosted } from './hosted.js';
import { jazer } from './jazer.js';
import { oidc } from './oidc.js';
import { userms } from './userms.js';

/**
 * By API, a function that creates the API's test data. It returns:
 * - `headers`, with a credential, and `isForm` if the API's bodies are forms
 * - `keys`, which no refusal may show
 * - `names`: the value of a path's parameter, by the segment before it
 * - `examples`: by route, whatever else a request needs to succeed. An example may be
 *   a function, for what is spent or expires, and a route may have an array of them.
 */
export const fixtureMakers = {
  hal,
  evrythng,
  everyware,
  jazer,
  userms,
  oidc,
  hosted,
  console: consolePages,
};

/** Two APIs answer under a version's prefix too. */
export function withoutVersion(path) {
  return path.replace(/^\/v\d(?=\/)/, '');
}

/** Good requests, or functions that make one. Many routes need no example. */
export function requestsTo({ method, url: path }, fixture) {
  const shape = withoutVersion(path).replace(/:\w+/g, '*');
  const segments = shape.split('/');
  const usual = {
    method,
    path,
    params: segments.flatMap((segment, index) =>
      segment === '*' ? [fixture.names[segments[index - 1]] ?? 'unknown'] : [],
    ),
    headers: fixture.headers,
    isForm: fixture.isForm,
  };
  const completed = (own) => ({
    ...usual,
    body: method.startsWith('P') ? {} : undefined,
    ...own,
  });
  return [fixture.examples[`${method} ${shape}`] ?? {}]
    .flat()
    .map((example) =>
      typeof example === 'function'
        ? async () => completed(await example())
        : completed(example),
    );
}
