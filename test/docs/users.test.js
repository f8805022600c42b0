import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { openMailbox } from '../support/mailbox.js';
import { ADMIN, useServer } from '../support/server.js';

const page = await readPage('docs/users.md');

let mailbox;

const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});

afterAll(() => mailbox.stop());

/** Plays the reader who opens the mail while the shell waits. */
async function handOverToken(dir) {
  const { link } = await mailbox.take('mira@example.com');
  await writeFile(join(dir, 'token'), link.searchParams.get('token'));
}

it('runs every example of the page on users, with the results that it states', async () => {
  const { dir } = server.storage;
  const [printed] = await Promise.all([
    runBlocks(blocksIn(page, 'sh'), {
      url: server.url,
      cwd: dir,
      replace: {
        'your admin password': ADMIN.password,
        'the-token-from-the-link':
          '$(for _ in {1..400}; do [ -s token ] && break; sleep 0.1; done; cat token)',
      },
    }),
    handOverToken(dir),
  ]);
  expect(printed).toEqual([
    '',
    'attributes.trips must be integer.\n',
    '+351210000000\n',
    expect.stringContaining('a link is on its way'),
    'You can log in with it now.\n',
    'bearer\ninvalid-code\n',
    '1\n0\n',
    'Mira\n',
    'eventType\npassword-changed\nidentity-verified\npassword-reset-requested\n',
  ]);
}, 90_000);
