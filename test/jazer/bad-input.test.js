import { useServer } from '../support/server.js';
import {
  failure,
  jazer,
  makeJazerFixture,
  TOKENS,
  userDocument,
  USERS,
} from './support.js';

const server = useServer();

let api, app;
beforeAll(async () => {
  const fixture = await makeJazerFixture(server);
  app = fixture.app;
  // The secret key has no path rules to stop a request early.
  api = jazer(server, app.secretKey, app.id);
  await api.addToken(await api.addUser({ name: 'Edda' }));
});

it.each([
  '⛵🌊',
  "'%_\\*?",
  ':name',
  'a in b',
  '.',
  'a..b',
  '"',
  '1e999',
  '"\\ud800"',
  '"\\u0000"',
  'constructor',
  '__proto__',
  'x'.repeat(90),
  'x'.repeat(1500),
])('takes or refuses odd text %# wherever it stands', async (text) => {
  const sent = encodeURIComponent(text);
  const { id } = await api.addUser();
  const queries = [
    `filter[${sent}]=1`,
    `filter[${sent}][ne]=1`,
    `filter[name]=${sent}`,
    `filter[name][ne]=${sent}`,
    `filter[name][gt]=${sent}`,
    `filter[created][gt]=${sent}`,
    `sort=${sent},-${sent}`,
  ];
  for (const request of [
    ['POST', USERS, userDocument({ [text]: text })],
    ['PATCH', `${USERS}/${id}`, userDocument({ [text]: { $date: text } }, id)],
    ['PATCH', `${USERS}/x${sent}`, userDocument({}, `x${text}`)],
    ...[USERS, TOKENS].flatMap((path) => [
      ['GET', `${path}/x${sent}`],
      ['DELETE', `${path}/x${sent}`],
      ...queries.map((query) => ['GET', `${path}?${query}`]),
    ]),
  ]) {
    const answer = await api.send(...request);
    expect([request, answer.status < 500]).toEqual([request, true]);
    if (answer.status >= 400)
      expect(answer).toMatchObject(failure(answer.status));
  }
});

it('knows no app by an id that is not ASCII', async () => {
  expect(
    await jazer(server, server.admin.token, 'é'.repeat(24)).get(USERS),
  ).toMatchObject(failure(404, { header: 'application-id' }));
});
