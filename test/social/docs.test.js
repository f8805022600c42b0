import { blocksIn, readPage, runBlocks } from '../support/docs.js';
import { useProviders } from '../support/providers/index.js';
import { ADMIN, useServer } from '../support/server.js';
import { registerClient } from '../support/social.js';

const mockProviders = useProviders();
const server = useServer(() => mockProviders.settings);

/** Shell text for where a browser that opens `url` is sent next. */
const hop = (url) =>
  `$(curl -sS -b jar -c jar -o page -w '%{redirect_url}' "${url}")`;

it('runs every example of the page on social login, with the results that it states', async () => {
  const { clientId, clientSecret } = registerClient(server, mockProviders);
  const landing = hop(hop(`${hop('$START')}&as=${mockProviders.person().key}`));
  const page = await readPage('docs/social-login.md');
  const printed = await runBlocks(blocksIn(page, 'sh'), {
    url: server.url,
    cwd: server.storage.dir,
    replace: {
      'your admin password': ADMIN.password,
      'your-client-id': clientId,
      'your-client-secret': clientSecret,
      'the-code-from-the-redirect': `$(echo "${landing}" | cut -d= -f2)`,
    },
  });
  expect(printed).toEqual([
    'google\n',
    expect.stringMatching(/^http:\S+\/social-login\/google\?app=\S+\n$/),
    'true\n',
    'google\nconflict\n',
  ]);
}, 90_000);
