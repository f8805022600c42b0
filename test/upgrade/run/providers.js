import { ok } from '../../support/client.js';
import { serveProviders } from '../../support/providers/server.js';

/** The mock providers, which are told of a recording's clients and people as each logs in. */
export async function startProviders() {
  const registry = { clients: new Map(), people: new Map() };
  const { url, settings, stop } = await serveProviders(registry);
  return {
    settings,
    stop,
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
