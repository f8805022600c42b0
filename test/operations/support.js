import { randomBytes } from 'node:crypto';
import { ok } from '../support/client.js';
import { hallpass, launch } from '../support/command.js';
import { ADMIN, freePort, startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';

export const newKey = () => randomBytes(32).toString('base64');

/**
 * An installation whose server the tests stop and start. It keeps its port, so
 * clients and tokens outlast a restart. It is running at first, with `admin` logged in.
 */
export function useInstallation({ engine, settings = () => ({}) } = {}) {
  let node;
  let fixed;
  const options = (env) => ({
    env: { PORT: '0', ...installation.storage.env, ...env },
    cwd: installation.storage.dir,
  });
  const installation = {
    async start(env) {
      node = await startNode(installation.storage, { ...fixed, ...env });
      Object.assign(installation, {
        url: node.url,
        anyone: node.anyone,
        as: node.as,
      });
    },
    stop: (signal) => node?.stop(signal),
    run: (args, env) => hallpass(args, options(env)),
    /** For a start that should fail. One that does not is stopped. */
    tryToServe(env) {
      const { child, ended } = launch(['serve'], options(env));
      child.stdout.once('data', () => child.kill());
      return ended;
    },
    async killAt(step, args, env) {
      const killed = await installation.run(args, {
        ...env,
        NODE_OPTIONS: `--import=${new URL('die-at.js', import.meta.url)}`,
        DIE_AT: step.source,
      });
      expect(killed).toMatchObject({ code: null, stderr: '' });
    },
  };
  beforeAll(async () => {
    installation.storage = await makeStorage(engine);
    fixed = { PORT: await freePort(), ...(await settings()) };
    await installation.start();
    const login = { identifier: 'admin', password: ADMIN.password };
    const session = await ok(installation.anyone.post('/session', login));
    installation.admin = installation.as(session.accessToken);
  });
  afterAll(async () => {
    await installation.stop();
    await installation.storage.drop();
  });
  return installation;
}

/** Matches the result of a command that has failed in one line. */
export const failure = (pattern) => ({
  code: 1,
  stdout: '',
  stderr: expect.stringMatching(
    new RegExp(`^hallpass: .*(${pattern.source}).*\\n$`),
  ),
});

export const success = (pattern) => ({
  code: 0,
  stdout: expect.stringMatching(pattern),
  stderr: '',
});
