import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * A free port for a server that will be stopped and restarted. It lies below the ephemeral
 * range, where an outgoing connection could take it meanwhile.
 */
export async function stablePort() {
  for (;;) {
    const port = randomInt(20_000, 25_000);
    const probe = createServer().listen(port, '127.0.0.1');
    try {
      await once(probe, 'listening');
      await once(probe.close(), 'close');
      return port;
    } catch (error) {
      if (error.code !== 'EADDRINUSE') throw error;
    }
  }
}
