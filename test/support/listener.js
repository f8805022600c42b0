import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** Returns a function that starts HTTP servers on loopback, which close after the file or block. */
export function useListeners() {
  const servers = [];
  afterAll(() => {
    for (const server of servers) server.close().closeAllConnections();
  });
  /** The listener keeps its `requests`, and gives each to `answer`, which a test may replace. */
  return async (answer = (response) => response.end(), host = '127.0.0.1') => {
    const listener = { answer, requests: [], connections: 0 };
    const server = createServer(async (request, response) => {
      const { method, url, headers } = request;
      const body = await text(request).catch(() => undefined);
      if (body === undefined) return;
      listener.requests.push({ method, url, headers, body });
      listener.answer(response);
    });
    server.on('connection', () => listener.connections++);
    servers.push(server);
    await once(server.listen(0, host), 'listening');
    const { port } = server.address();
    return Object.assign(listener, { port, url: `http://${host}:${port}` });
  };
}
