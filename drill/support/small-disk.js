import { readdir, stat, statfs } from 'node:fs/promises';
import { join } from 'node:path';
import { defer } from '../../bench/support/cleanup.js';
import { run } from '../../bench/support/processes.js';
import { makeDirectory } from './deployment.js';

const FULL_SIZE = '512m';

/**
 * A directory whose free space can be limited. It is a file system of its own where mounting
 * is allowed. Elsewhere, the writing process gets a limit on file size.
 */
export async function makeSmallDisk() {
  const dir = await makeDirectory();
  try {
    await run([
      'mount',
      '-t',
      'tmpfs',
      '-o',
      `size=${FULL_SIZE},mode=700`,
      'drill',
      dir,
    ]);
  } catch {
    return { dir, ...limitedFiles(dir) };
  }
  defer(() => run(['umount', '--lazy', dir]));
  return { dir, ...ownFileSystem(dir) };
}

function ownFileSystem(dir) {
  const resize = (size) => run(['mount', '-o', `remount,size=${size}`, dir]);
  return {
    kind: 'tmpfs',
    async leave(bytes) {
      const { blocks, bfree, bsize } = await statfs(dir);
      await resize((blocks - bfree) * bsize + bytes);
    },
    makeRoom: () => resize(FULL_SIZE),
  };
}

function limitedFiles(dir) {
  const limit = (pid, size) =>
    run(['prlimit', `--pid=${pid}`, `--fsize=${size}:`]);
  return {
    kind: 'prlimit',
    async leave(bytes, pid) {
      const names = await readdir(dir, { recursive: true });
      const files = await Promise.all(
        names.map((name) => stat(join(dir, name))),
      );
      await limit(pid, Math.max(...files.map(({ size }) => size)) + bytes);
    },
    makeRoom: (pid) => limit(pid, 'unlimited'),
  };
}
