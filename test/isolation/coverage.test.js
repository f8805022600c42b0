import { ok } from '../support/client.js';
import { INERT_FIELDS } from '../support/every-request.js';
import { listRoutes } from '../support/routes.js';
import { useServer } from '../support/server.js';
import { idFieldsIn } from './id-fields.js';
import { routeOf } from './requests.js';
import { plainReadsIn, requestsOf, apis } from './apis/index.js';

// A new route, or a new field that takes an id, fails here unless a request for it is derived or written.

const server = useServer();
let routes, openApi, byApi, withIds;

beforeAll(async () => {
  routes = (await listRoutes(null)).filter(({ method }) => method !== 'HEAD');
  openApi = await ok(server.anyone.get('/openapi.json'));
  byApi = apis.map((api) => requestsOf(api, routes, openApi));
  withIds = byApi.flatMap((api) => api.withIds);
}, 90_000);

describe('the requests that a sibling tenant tries', () => {
  const reachedBy = (requests) =>
    new Set(requests.map((request) => routeOf(request, routes)));
  const named = (some) => some.map(({ method, url }) => `${method} ${url}`);

  it('call every route', () => {
    const reached = reachedBy([
      ...withIds,
      ...plainReadsIn(routes),
      ...byApi.flatMap((api) => [...api.open, ...api.withoutIds]),
    ]);
    expect(named(routes.filter((route) => !reached.has(route)))).toEqual([]);
    expect(reached.size).toBe(routes.length);
  });

  it("put another tenant's id in every parameter of a path", () => {
    // A `uid` only scopes a cookie, and the cookie says which request is meant.
    const NO_ID = /^:(provider|name|uid)$/;
    const byRoute = withIds.map((request) => [
      routeOf(request, routes),
      request[1],
    ]);
    const missed = routes.flatMap((route) => {
      const paths = byRoute
        .filter(([one]) => one === route)
        .map(([, path]) => path.split('?')[0].split('/'));
      return route.url
        .replace('/hosted/:app', '/hosted/app')
        .split('/')
        .filter(
          (part, at) =>
            part.startsWith(':') &&
            !NO_ID.test(part) &&
            !paths.some((path) => /^\{(?!own)/.test(path[at])),
        )
        .map((part) => `${part} of ${named([route])}`);
    });
    expect(missed).toEqual([]);
  });

  it("put one in every field that the HAL API's description says takes an id", () => {
    const [hal] = byApi;
    const fields = idFieldsIn(openApi);
    const tried = [...hal.withIds, ...hal.open].flatMap((request) => {
      const [method, path, body] = request;
      const { url } = routeOf(request, routes);
      const query = new URLSearchParams(path.split('?')[1]);
      return [...query, ...Object.entries(body ?? {})]
        .filter(([, value]) => /\{(?!own)\w+\}/.test(JSON.stringify(value)))
        .map(([name]) => `${name} of ${method} ${url}`);
    });
    expect(fields).toContain('parent of POST /tenant');
    const isInert = (field) => INERT_FIELDS.includes(field.split(' ')[0]);
    expect(
      fields.filter((field) => !tried.includes(field) && !isInert(field)),
    ).toEqual([]);
  });
});
