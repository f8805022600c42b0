import { makeApp, newIdentifier } from '../support/make.js';
import { useServer } from '../support/server.js';
import { useBrowser } from './support/browser.js';

const server = useServer();
const { logIn } = useBrowser();

it('creates, changes, finds and deletes a resource server in the API browser', async () => {
  const [app, identifier] = [await makeApp(server), newIdentifier()];
  const tab = await logIn(server);
  await tab.go(`/app/${app.id}`);
  await tab.submit('create-resource-server', {
    name: 'Orders',
    identifier,
    scopes: '{"orders:read": "See your orders."}',
  });
  await tab.submit('edit', { accessTokenSeconds: '2m' });
  expect(await tab.data()).toMatchObject({
    Identifier: identifier,
    Scopes: 'orders:read See your orders.',
    'Access token seconds': '120',
  });
  await tab.screenshot('resource-server');
  await tab.follow('Resource servers');
  await tab.submit('search', { identifier });
  expect(await tab.items()).toEqual(['Orders']);
  await tab.screenshot('resource-servers');
  await tab.follow('Orders');
  await tab.submit('delete');
  expect(await tab.heading()).toBe('Resource servers');
  expect(await tab.items()).toEqual([]);
});
