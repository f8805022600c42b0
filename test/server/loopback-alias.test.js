import { once } from 'node:events';
import { request } from 'node:http';
import { freePort, useServer } from '../support/server.js';

const PAGE = { 'sec-fetch-dest': 'document' };

/** The status and the location, for a request that names the server as `name`. */
async function ask(server, name, headers = PAGE, method = 'GET') {
  const url = new URL(`${server.url}/privilege?_format=json`);
  const host = `${name}:${url.port}`;
  const sent = request(url, { method, headers: { host, ...headers } }).end();
  const [response] = await once(sent, 'response');
  response.resume();
  return [response.statusCode, response.headers.location];
}

const useServerAt = (origin) =>
  useServer(async () => {
    const PORT = await freePort();
    return { PORT, PUBLIC_URL: `${origin}:${PORT}/id` };
  });

describe('with PUBLIC_URL on localhost', () => {
  const server = useServerAt('http://localhost');

  it('sends a browser there from the other names of loopback', async () => {
    const localhostUrl = server.url.replace('127.0.0.1', 'localhost');
    for (const name of ['127.0.0.1', '[::1]']) {
      expect(await ask(server, name)).toEqual([
        303,
        `${localhostUrl}/privilege?_format=json`,
      ]);
    }
    expect(await ask(server, 'localhost')).toEqual([200, undefined]);
  });

  it('leaves programs, forms and proxies alone', async () => {
    expect([
      await ask(server, '127.0.0.1', {}),
      await ask(server, '127.0.0.1', { 'sec-fetch-dest': 'empty' }),
      await ask(server, '127.0.0.1', { ...PAGE, 'x-forwarded-for': '::1' }),
      await ask(server, 'upstream'),
      await ask(server, '127.0.0.1', PAGE, 'POST'),
    ]).toEqual([...Array(4).fill([200, undefined]), [405, undefined]]);
  });
});

describe('with no PUBLIC_URL', () => {
  const server = useServer();

  it('sends a browser from localhost to where it listens', async () => {
    expect(await ask(server, 'localhost')).toEqual([
      303,
      `${server.url}/privilege?_format=json`,
    ]);
    expect(await ask(server, '127.0.0.1')).toEqual([200, undefined]);
  });
});

describe('with PUBLIC_URL elsewhere', () => {
  const server = useServerAt('http://id.example.test');

  it('redirects nobody', async () => {
    expect(await ask(server, '127.0.0.1')).toEqual([200, undefined]);
  });
});
