import { readFile } from 'node:fs/promises';
import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { ADMIN, useServer } from '../support/server.js';

const page = await readPage('docs/api.md');
const server = useServer();

it('has a tour that runs', async () => {
  const printed = await runBlocks(blocksIn(page, 'sh'), {
    url: server.url,
    cwd: server.storage.dir,
    replace: { 'your admin password': ADMIN.password },
  });
  expect(printed).toEqual([
    'POST\n',
    'kai@example.com\n',
    '204\nstale-version\n',
    'birthdate\n',
  ]);
  const { body } = await server.admin.get('/user?q=kai&embed=item');
  expect(body._embedded.item).toMatchObject([{ locale: 'fi' }]);
});

it('lists every error code under its status, and no other', async () => {
  const source = await readFile(
    new URL('../../src/platform/errors/problem.ts', import.meta.url),
    'utf8',
  );
  const defined = [...source.matchAll(/^ {2}'?([a-z-]+)'?: (\d{3}),$/gm)].map(
    ([, code, status]) => `${status} ${code}`,
  );
  const listed = [...page.matchAll(/^\| (\d{3}) (.*)$/gm)].flatMap(
    ([, status, row]) =>
      [...row.matchAll(/`([a-z-]+)`/g)].map(([, code]) => `${status} ${code}`),
  );
  expect(defined).toContain('404 not-found');
  expect(listed.toSorted()).toEqual(defined.toSorted());
});
