// Loaded into a server before its own code. While the server's directory has a file called
// `broken`, every flush fails as it would on a failing disk.
import { existsSync } from 'node:fs';
import { open } from 'node:fs/promises';

const handle = await open(process.execPath);
const prototype = Object.getPrototypeOf(handle);
await handle.close();

const { datasync } = prototype;
prototype.datasync = async function () {
  if (!existsSync('broken')) return datasync.call(this);
  throw Object.assign(new Error('EIO: i/o error, fdatasync'), { code: 'EIO' });
};
