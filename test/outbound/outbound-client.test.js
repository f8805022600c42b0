import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { promisify } from 'node:util';
import { jest } from '@jest/globals';
import { parseRanges } from '../../dist/platform/outbound/address-rule.js';
import { OutboundClient } from '../../dist/platform/outbound/outbound-client.js';
import { useListeners } from '../support/listener.js';

const listen = useListeners();
const client = new OutboundClient({ outboundAllow: parseRanges('127.0.0.1') });

describe('the outbound client', () => {
  it('sends a request to a name, and returns an answer of any status', async () => {
    const { port, requests } = await listen((response) =>
      response.writeHead(418, { 'cache-control': 'max-age=5' }).end('{"a":1}'),
    );
    const response = await client.fetch(`http://localhost:${port}/a?b=c`, {
      method: 'POST',
      headers: new Headers({ accept: 'application/json' }),
      body: 'é',
    });
    expect(response.status).toBe(418);
    expect(response.headers.get('cache-control')).toBe('max-age=5');
    expect(await response.json()).toEqual({ a: 1 });
    expect(requests).toMatchObject([
      {
        method: 'POST',
        url: '/a?b=c',
        body: 'é',
        headers: {
          host: `localhost:${port}`,
          accept: 'application/json',
          'content-length': '2',
          'user-agent': 'Hallpass',
        },
      },
    ]);
  });

  it('returns an answer without a body', async () => {
    const { url } = await listen((response) => response.writeHead(204).end());
    expect((await client.fetch(url)).status).toBe(204);
  });

  it('follows no redirect', async () => {
    const other = await listen();
    const { url } = await listen((response) =>
      response.writeHead(307, { location: other.url }).end(),
    );
    expect((await client.fetch(url)).status).toBe(307);
    expect(other.connections).toBe(0);
  });

  it('does not connect to an address that is not admitted', async () => {
    const listener = await listen();
    const strict = new OutboundClient({ outboundAllow: [] });
    for (const host of ['127.0.0.1', 'localhost', '[::ffff:127.0.0.1]'])
      for (const scheme of ['http', 'https'])
        await expect(
          strict.fetch(`${scheme}://${host}:${listener.port}`),
        ).rejects.toThrow('OUTBOUND_ALLOW');
    expect(listener.connections).toBe(0);
  });

  it('refuses a certificate that no authority has signed', async () => {
    const words =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout -';
    const { stdout } = await promisify(execFile)('openssl', words.split(' '));
    const server = createServer({ key: stdout, cert: stdout });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await expect(
      client
        .fetch(`https://localhost:${server.address().port}`)
        .finally(() => server.close()),
    ).rejects.toThrow('self-signed certificate');
  });

  it('takes an answer of 1 MiB, and no more', async () => {
    let size = 1024 * 1024;
    const { url } = await listen((response) => response.end('x'.repeat(size)));
    expect(await (await client.fetch(url)).text()).toHaveLength(size++);
    await expect(client.fetch(url)).rejects.toThrow('larger than 1 MiB');
  });

  it('refuses an answer that is cut short, without quoting the path', async () => {
    const { url, port } = await listen((response) =>
      response.write('x', () => response.destroy()),
    );
    await expect(client.fetch(`${url}/secret`)).rejects.toThrow(
      new RegExp(`^The request to 127.0.0.1:${port} failed: [^/]*aborted$`),
    );
  });

  it('stops when its caller aborts', async () => {
    const caller = new AbortController();
    const { url } = await listen(() => caller.abort(new Error('Enough.')));
    await expect(client.fetch(url, { signal: caller.signal })).rejects.toThrow(
      'Enough.',
    );
  });

  it('gives up on an answer that never ends', async () => {
    const { url } = await listen((response) =>
      response.write('x', () => jest.advanceTimersByTime(10_000)),
    );
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
    await expect(
      client.fetch(url).finally(() => jest.useRealTimers()),
    ).rejects.toThrow('more than 10 seconds');
  });
});
