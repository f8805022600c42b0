import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const main = fileURLToPath(new URL('../../dist/main.js', import.meta.url));

/** Starts the built `hallpass` command, with no settings but those in `env`. */
export function launch(args, { env, cwd, input = '' }) {
  const child = spawn(process.execPath, [main, ...args], { env, cwd });
  const printed = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (printed.stdout += text));
  child.stderr.on('data', (text) => (printed.stderr += text));
  child.stdin.end(input);
  const ended = once(child, 'close').then(([code]) => ({ code, ...printed }));
  return { child, printed, ended };
}

/** Runs the command to its end: `{ code, stdout, stderr }`. */
export function hallpass(args, options) {
  return launch(args, options).ended;
}
