import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { facebook } from './facebook.js';
import { json } from './oauth.js';
import { github, google, linkedin, x } from './others.js';

const makers = { facebook, google, github, linkedin, x };
export const providerNames = Object.keys(makers);

/**
 * Serves mocks of the five providers on one loopback port. They know the `clients` and
 * `people` of `registry`. Each of the `faults` answers one request in their place.
 */
export async function serveProviders(registry, faults = []) {
  const routes = new Map();
  const http = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, url);
    const form = Object.fromEntries(new URLSearchParams(await text(request)));
    const at = faults.findIndex(({ ending }) => pathname.endsWith(ending));
    if (at >= 0) return faults.splice(at, 1)[0].answer(response);
    const { method, headers } = request;
    const route = routes.get(pathname) ?? (() => json({}, 404));
    const { status, type, location, body } = route({
      method,
      headers,
      form,
      query: Object.fromEntries(searchParams),
    });
    response
      .writeHead(status, {
        ...(type && { 'content-type': type }),
        ...(location && { location }),
      })
      .end(body);
  });

  await once(http.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${http.address().port}`;
  const [settings, providers] = [{}, {}];
  for (const [name, make] of Object.entries(makers)) {
    providers[name] = await make(registry);
    Object.assign(settings, providers[name].settings(`${url}/${name}`));
    for (const [path, route] of Object.entries(providers[name].routes))
      routes.set(`/${name}${path}`, route);
  }
  const stop = () => {
    http.closeAllConnections();
    http.close();
  };
  return { url, settings, providers, stop };
}
