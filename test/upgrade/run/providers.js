import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { ok } from '../../support/client.js';
import { facebook } from '../../support/providers/facebook.js';
import { github, google, linkedin, x } from '../../support/providers/others.js';

const makers = { facebook, google, github, linkedin, x };

/**
 * The social providers' stand-ins. Unlike those of `useProviders()`, they run
 * outside Jest too, and are told of clients and people from an earlier run.
 */
export async function startProviders() {
  const registry = { clients: new Map(), people: new Map() };
  const routes = new Map();
  const http = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, url);
    const { status, type, location, body } = routes.get(pathname)?.({
      method: request.method,
      headers: request.headers,
      form: Object.fromEntries(new URLSearchParams(await text(request))),
      query: Object.fromEntries(searchParams),
    }) ?? { status: 404 };
    response.writeHead(status, {
      ...(type && { 'content-type': type }),
      ...(location && { location }),
    });
    response.end(body);
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${http.address().port}`;
  const settings = {};
  for (const [name, make] of Object.entries(makers)) {
    const provider = await make(registry);
    Object.assign(settings, provider.settings(`${url}/${name}`));
    for (const [path, route] of Object.entries(provider.routes))
      routes.set(`/${name}${path}`, route);
  }
  return {
    settings,
    /** Returns the URL of Hallpass's callback. */
    async consent(path, { client, person }) {
      const page = new URL(`${url}${path}&as=${person.id}`);
      registry.people.set(person.id, person);
      registry.clients.set(client.clientId, {
        secret: client.clientSecret,
        callbacks: [page.searchParams.get('redirect_uri')],
      });
      const { headers } = await fetch(page, { redirect: 'manual' });
      return headers.get('location');
    },
    stop() {
      http.closeAllConnections();
      http.close();
    },
  };
}

export function pathOf(url) {
  const { pathname, search } = new URL(url);
  return pathname + search;
}

/** Goes as far as the provider's consent page. */
export async function beginSocialLogin(server, { start }) {
  const answer = await server.anyone.get(start);
  await ok(answer);
  const { location, 'set-cookie': cookie } = answer.headers;
  return { consentPage: pathOf(location), cookie: cookie.split(';')[0] };
}

/** Returns the code that the app gets. A login that has `begun` goes on from there. */
export async function socialLoginCode({ server, providers }, login) {
  const { consentPage, cookie } =
    login.begun ?? (await beginSocialLogin(server, login));
  const callback = await providers.consent(consentPage, login);
  const answer = await server.anyone.get(pathOf(callback), { cookie });
  await ok(answer);
  const { searchParams } = new URL(answer.headers.location);
  if (searchParams.has('code')) return searchParams.get('code');
  throw new Error(`The social login failed: ${searchParams}`);
}
