import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { onLocalhost } from '../factors/support.js';
import { openMailbox } from '../support/mailbox.js';
import { useProviders } from '../support/providers/index.js';
import { useServer } from '../support/server.js';

const watch = new URL('watch.js', import.meta.url);

/** A server that can reach its database, stand-ins for mail and the providers, and nothing else. */
export function useStage() {
  const agent = new Agent({ keepAlive: true });
  const stage = { world: useProviders(), metricsToken: 'm3'.repeat(20) };
  stage.server = useServer(async () => {
    stage.mailbox = await openMailbox();
    const place = await onLocalhost();
    stage.origin = place.PUBLIC_URL;
    const { DATABASE_URL } = stage.server.storage.env;
    const reachable = [stage.world.url, stage.mailbox.url, DATABASE_URL];
    return {
      ...place,
      ...stage.world.settings,
      SMTP_URL: stage.mailbox.url,
      METRICS_TOKEN: stage.metricsToken,
      // The hook reaches into modules, which it cannot do in the bundle.
      NODE_OPTIONS: `--conditions=unbundled --import ${watch}`,
      ALLOWED_PORTS: reachable
        .filter(Boolean)
        .map((url) => new URL(url).port || 3306)
        .join(),
    };
  });
  stage.send = (message) => send(stage.server, agent, message);
  afterAll(async () => {
    agent.destroy();
    await stage.mailbox.stop();
  });
  return stage;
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
