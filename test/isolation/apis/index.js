import everyware from './everyware.js';
import evrythng from './evrythng.js';
import hal from './hal.js';
import hosted from './hosted.js';
import jazer from './jazer.js';
import userms from './userms.js';

/**
 * How to call each API. `furnish` makes a tenant and returns it with its `app`, the
 * `ids` of its things, the `proofs` that requests need, and the `owners` for whom they
 * work. `prepare` puts a request into the API's own form. Requests are of three sorts:
 *
 * - `aimed` ones name a thing, which no other tenant may find.
 * - `open` ones are for anyone, as an app's login is. Another tenant gets what anyone gets.
 * - `nameless` ones take no id. One that ends the caller's login comes last.
 *
 * A site lists each sort, or derives it in `requests` from the routes and the OpenAPI document.
 */
export const sites = Object.entries({
  hal,
  evrythng,
  everyware,
  jazer,
  userms,
  hosted,
}).map(([name, site]) => ({ name, ...site }));

export function requestsOf(site, routes, openApi) {
  const { aimed, open = [], nameless = [] } = site;
  return { aimed, open, nameless, ...site.requests?.(routes, openApi) };
}

/** A GET with no parameter needs no line in any list. */
export function plainReadsIn(routes) {
  return routes
    .filter(({ method, url }) => method === 'GET' && !/[:*]/.test(url))
    .map(({ method, url }) => [method, url]);
}
