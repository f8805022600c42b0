import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const script = fileURLToPath(new URL('nest-probe.js', import.meta.url));

async function observe(...flags) {
  const run = promisify(execFile);
  return JSON.parse((await run(process.execPath, [script, ...flags])).stdout);
}

describe("the patch of Nest's router", () => {
  it('is still needed, since Nest alone keeps a closure for each request', async () => {
    expect(await observe()).toEqual({
      body: 'plain',
      retainedClosures: 1,
      isLateStreamReleased: true,
    });
  });

  it('keeps no closure, and still releases a stream that comes too late', async () => {
    expect(await observe('--patched')).toEqual({
      body: 'plain',
      retainedClosures: 0,
      isLateStreamReleased: true,
    });
  });
});
