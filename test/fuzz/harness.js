import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onLocalhost } from '../factors/support.js';
import { openMailbox } from '../support/mailbox.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';

const watch = new URL('watch.js', import.meta.url);

/** A server that can reach its database, the mock mail server and providers, and nothing else. */
export function useHarness() {
  const agent = new Agent({ keepAlive: true });
  const harness = {
    mockProviders: useProviders(),
    metricsToken: 'm3'.repeat(20),
  };
  harness.server = useServer(async () => {
    harness.mailbox = await openMailbox();
    const localhost = await onLocalhost();
    harness.origin = localhost.PUBLIC_URL;
    const { DATABASE_URL } = harness.server.storage.env;
    const reachable = [
      harness.mockProviders.url,
      harness.mailbox.url,
      DATABASE_URL,
    ];
    return {
      ...localhost,
      ...harness.mockProviders.settings,
      SMTP_URL: harness.mailbox.url,
      METRICS_TOKEN: harness.metricsToken,
      // The hook reaches into modules, which it cannot do in the bundle.
      NODE_OPTIONS: `--conditions=unbundled --import ${watch}`,
      ALLOWED_PORTS: reachable
        .filter(Boolean)
        .map((url) => new URL(url).port || 3306)
        .join(),
    };
  });
  harness.send = (message) => send(harness.server, agent, message);
  afterAll(async () => {
    agent.destroy();
    await harness.mailbox.stop();
  });
  return harness;
}

/** `fetch` would mend or refuse a broken URL or header. No redirect is followed. */
async function send(server, agent, { method, path, headers, bytes }) {
  const outgoing = request({
    host: '127.0.0.1',
    port: new URL(server.url).port,
    agent,
    method,
    path,
    headers: { ...headers, ...(bytes && { 'content-length': bytes.length }) },
    maxHeaderSize: 2 ** 20,
  });
  const [answer] = await once(outgoing.end(bytes), 'response');
  return {
    status: answer.statusCode,
    headers: answer.headers,
    text: await text(answer),
  };
}
