import { randomInt } from 'node:crypto';
import { newEmail } from '../make.js';
import { random } from './oauth.js';
import { serveProviders } from './server.js';

export { providerNames } from './server.js';

/**
 * Mocks of the five providers, on one loopback port, for the tests of a file.
 * Call it before `useServer()`, and pass it the `settings`.
 */
export function useProviders() {
  const registry = { clients: new Map(), people: new Map() };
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
        // At Google, these people have Workspace accounts.
        hd: 'people.test',
        ...fields,
      };
      registry.people.set(id, person);
      return person;
    },
    /** The next request to a path with this ending gets `answer(response)` instead. */
    overrideNext: (ending, answer) => faults.push({ ending, answer }),
  };

  let served;
  beforeAll(async () => {
    served = await serveProviders(registry, faults);
    Object.assign(mockProviders, served.providers, { url: served.url });
    Object.assign(mockProviders.settings, served.settings);
  });
  afterEach(() => expect(faults.splice(0)).toEqual([]));
  afterAll(() => served?.stop());
  return mockProviders;
}
