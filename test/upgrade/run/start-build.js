import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { client } from '../../support/client.js';

const preload = new URL('preload.js', import.meta.url).href;

/**
 * Serves the build in `checkout` on any free port. Nothing ever connects to the
 * `PUBLIC_URL` in `settings`, which can therefore be the same in every run.
 */
export async function startBuild(checkout, storage, settings) {
  const child = fork(join(checkout, 'dist/main.js'), ['serve'], {
    cwd: storage.dir,
    env: { ...storage.env, ...settings, PORT: '0' },
    execArgv: ['--import', preload],
    silent: true,
  });
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  child.stderr.on('data', (text) => (output += text));
  const ended = once(child, 'close');
  const [{ port, routes, commands }] = await Promise.race([
    once(child, 'message'),
    ended.then(() => Promise.reject(new Error(`It did not start: ${output}`))),
  ]);
  const url = `http://127.0.0.1:${port}`;
  return {
    url,
    routes,
    commands,
    anyone: client(url),
    as: (token, headers) => client(url, token, headers),
    output: () => output,
    async stop() {
      child.kill();
      await ended;
    },
  };
}
