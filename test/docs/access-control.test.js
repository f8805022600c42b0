import { ok } from '../support/client.js';
import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { useServer } from '../support/server.js';

const server = useServer();

const page = await readPage('docs/access-control.md');

it('prints what the comments in its examples say', async () => {
  const blocks = blocksIn(page, 'sh');
  const promised = blocks.map((block) =>
    (block.match(/(?<=^# ).*\n/gm) ?? []).join(''),
  );
  expect(promised.slice(1)).not.toContain('');
  expect(
    await runBlocks(blocks, {
      url: server.url,
      cwd: server.storage.dir,
      replace: { 'paste-an-admin-token-here': server.admin.token },
    }),
  ).toEqual(promised);
}, 120_000);

it('lists the built-in privileges that the server has', async () => {
  const [, section] = /## Built-in privileges([^]*?)\n## /.exec(page);
  const { builtIn } = await ok(
    server.admin.get(`/user/${server.admin.id}/edit/privileges`),
  );
  expect(section.match(/(?<=^\| `)[\w-]+/gm)).toEqual(Object.keys(builtIn));
});
