// Runs one `hallpass` command after another in this process. Each has settings, a
// database and a Nest application of its own. Only the loaded modules are reused.
import crypto from 'node:crypto';
import { readdirSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [, , main, endMark] = process.argv;
const { exit } = process;
let runs = 0;
let openFilesAtStart, lateExit;

process.on('message', async ({ args, env, cwd }) => {
  process.chdir(cwd);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env);
  process.argv = [process.execPath, main, ...args];
  openFilesAtStart = countOpenFiles();
  // A command has ended when a process of its own would exit: once nothing is left to do.
  process.channel.unref();
  process.once('beforeExit', reportEnd);
  // The query makes Node evaluate the entry point again.
  await import(`${main}?run=${++runs}`);
});

// Jest has ended.
process.on('disconnect', () => exit(1));

// A command that exits with nothing left open is stopped by an exception, and the runner goes on.
const EXITED = new Error('The command has exited.');
process.exit = (code) => {
  if (countOpenFiles() > openFilesAtStart) exit(code);
  // The last command's sockets may have closed meanwhile, and hidden this one's from the count.
  lateExit = setTimeout(() => exit(code), 500).unref();
  process.exitCode = code;
  throw EXITED;
};
process.on('uncaughtException', (error) => {
  if (error === EXITED) return;
  console.error(error);
  exit(1);
});

// Making an installation's RSA key takes a third of a start, so a runner's servers share theirs.
const { generateKeyPairSync } = crypto;
let rsaPair;
crypto.generateKeyPairSync = (type, options) =>
  type === 'rsa' && process.argv[2] === 'serve'
    ? (rsaPair ??= generateKeyPairSync(type, options))
    : generateKeyPairSync(type, options);
syncBuiltinESMExports();

// These are opened when they are first used, and stay open.
void [process.stdout, process.stderr];

function countOpenFiles() {
  return readdirSync('/dev/fd').length;
}

function reportEnd() {
  clearTimeout(lateExit);
  const mark = `${endMark}${process.exitCode ?? 0}\n`;
  process.exitCode = undefined;
  process.removeAllListeners('SIGINT').removeAllListeners('SIGTERM');
  process.channel.ref();
  process.stdout.write(mark);
  process.stderr.write(mark);
}
