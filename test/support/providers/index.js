import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { newEmail } from '../make.js';
import { facebook } from './facebook.js';
import { json, random } from './oauth.js';
import { github, google, linkedin, x } from './others.js';

const makers = { facebook, google, github, linkedin, x };
export const providerNames = Object.keys(makers);

/**
 * Mocks of the five providers, on one loopback port, for the tests of a file.
 * Call it before `useServer()`, and pass it the `settings`.
 */
export function useProviders() {
  const registry = { clients: new Map(), people: new Map() };
  const routes = new Map();
  const faults = [];
  const mockProviders = {
    settings: {},
    /** Registers an app with the providers. */
    client(...callbacks) {
      const client = { clientId: random(), clientSecret: `s:${random()}+/=` };
      registry.clients.set(client.clientId, {
        secret: client.clientSecret,
        callbacks,
      });
      return client;
    },
    person(fields = {}) {
      const id = String(randomInt(1e9, 1e14));
      const person = {
        key: id,
        id,
        name: 'Runa Vik',
        givenName: 'Runa',
        familyName: 'Vik',
        email: newEmail(),
        verified: true,
        ...fields,
      };
      registry.people.set(id, person);
      return person;
    },
    /** The next request to a path with this ending gets `answer(response)` instead. */
    overrideNext: (ending, answer) => faults.push({ ending, answer }),
  };

  const http = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, mockProviders.url);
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

  beforeAll(async () => {
    await once(http.listen(0, '127.0.0.1'), 'listening');
    mockProviders.url = `http://127.0.0.1:${http.address().port}`;
    for (const [name, make] of Object.entries(makers)) {
      mockProviders[name] = await make(registry);
      Object.assign(
        mockProviders.settings,
        mockProviders[name].settings(`${mockProviders.url}/${name}`),
      );
      for (const [path, route] of Object.entries(mockProviders[name].routes))
        routes.set(`/${name}${path}`, route);
    }
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => {
    http.closeAllConnections();
    http.close();
  });
  return mockProviders;
}
