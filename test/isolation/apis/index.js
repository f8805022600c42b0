import everyware from './everyware.js';
import evrythng from './evrythng.js';
import hal from './hal.js';
import hosted from './hosted.js';
import jazer from './jazer.js';
import userms from './userms.js';

/**
 * How to call each API. `populate` makes a tenant and returns it with its `app`, the `ids`
 * of its resources, the `proofs` (codes and tokens) that requests need, and the `owners`:
 * the clients for which the requests succeed. `prepare` puts a request into the API's own
 * format. Requests are of three sorts:
 *
 * - `withIds` requests name a resource, which no other tenant may find.
 * - `open` requests are for anyone, as an app's login is. Another tenant gets what anyone gets.
 * - `withoutIds` requests take no id. One that ends the caller's login comes last.
 *
 * An API's file lists each sort, or derives it in `requests` from the routes and the OpenAPI
 * document.
 */
export const apis = Object.entries({
  hal,
  evrythng,
  everyware,
  jazer,
  userms,
  hosted,
}).map(([name, api]) => ({ name, ...api }));

export function requestsOf(api, routes, openApi) {
  const { withIds, open = [], withoutIds = [] } = api;
  return { withIds, open, withoutIds, ...api.requests?.(routes, openApi) };
}

/** A GET with no parameter needs no line in any list. */
export function plainReadsIn(routes) {
  return routes
    .filter(({ method, url }) => method === 'GET' && !/[:*]/.test(url))
    .map(({ method, url }) => [method, url]);
}
