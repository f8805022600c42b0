import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../dist/main.js', import.meta.url));

/** Only a new process heeds these. */
const PROCESS_SETTINGS = ['NODE_OPTIONS', 'WORKERS'];

/** Starts the built `hallpass` command in a new process, with no settings but those in `env`. */
export function launch(args, { env, cwd, input = '' }) {
  const child = spawn(process.execPath, [MAIN, ...args], { env, cwd });
  const printed = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (printed.stdout += text));
  child.stderr.on('data', (text) => (printed.stderr += text));
  child.stdin.end(input);
  const ended = once(child, 'close').then(([code]) => ({ code, ...printed }));
  return { child, printed, ended };
}

/** Like `launch()`, but under Jest it saves the start-up by reusing a process where it can. */
export function launchQuickly(args, options) {
  const { env, input, isLasting } = options;
  const pool = globalThis.runners?.[isLasting ? 'lasting' : 'others'];
  // A runner counts its open files in /dev/fd, which Windows lacks.
  const needsOwnProcess =
    process.platform === 'win32' ||
    input ||
    PROCESS_SETTINGS.some((name) => name in env);
  return pool && !needsOwnProcess
    ? pool.launch(args, options)
    : launch(args, options);
}

/** Runs the command to its end: `{ code, stdout, stderr }`. */
export function hallpass(args, options) {
  return launchQuickly(args, options).ended;
}
