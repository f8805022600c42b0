import { readdir } from 'node:fs/promises';
import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';

const readme = await readPage('README.md');
const [commands, ...walk] = blocksIn(readme, 'sh');

let storage;
let node;

beforeAll(async () => {
  storage = await makeStorage();
  node = await startNode(storage, { ADMIN_EMAIL: '', ADMIN_PASSWORD: '' });
});

afterAll(async () => {
  await node?.stop();
  await storage.drop();
});

it('opens with the two commands', () => {
  expect(commands.match(/^npm \w+/gm)).toEqual(['npm start', 'npm test']);
});

it('walks from the first start to a logged-in user, and out again', async () => {
  const [, token] = /token=(\w+)/.exec(node.printed.stdout);
  const [loggedIn, loggedOut] = await runBlocks(walk, {
    url: node.url,
    cwd: storage.dir,
    replace: { 'paste-the-token-here': token },
  });
  expect(loggedIn).toBe('mira@example.com\n');
  expect(JSON.parse(loggedOut)).toMatchObject({
    status: 401,
    code: 'invalid-token',
  });
  expect(
    await storage.sql('SELECT status FROM `user` WHERE appId IS NOT NULL'),
  ).toEqual([{ status: 'active' }]);
});

it('links to every page of the docs, and to no missing one', async () => {
  const pages = (await readdir(new URL('../../docs', import.meta.url))).filter(
    (name) => name.endsWith('.md'),
  );
  const linked = readme.match(/(?<=\]\(docs\/)[\w-]+\.md/g);
  expect(new Set(linked)).toEqual(new Set(pages));
});
