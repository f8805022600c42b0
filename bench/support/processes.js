import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defer } from './cleanup.js';

const KEPT_CHARACTERS = 20_000;
const STOP_MS = 40_000;

/** Starts a command, on one core if given, and stops it at cleanup. */
export function start(command, { core, env, cwd } = {}) {
  const [file, ...args] =
    core === undefined ? command : ['taskset', '-c', core, ...command];
  // The child is detached, so that Ctrl-C does not reach it and the cleanup can stop things in
  // order.
  const child = spawn(file, args, {
    env,
    cwd,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (text) => {
      printed[name] = (printed[name] + text).slice(-KEPT_CHARACTERS);
    });
  }
  const ended = once(child, 'close').then(
    ([code]) => ({ code, ...printed }),
    (error) => ({ code: null, stdout: '', stderr: error.message }),
  );
  defer(async () => {
    child.kill('SIGTERM');
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_MS);
    await ended;
    clearTimeout(timer);
  });
  const waitForOutput = (word) =>
    new Promise((resolve, reject) => {
      child.stdout.on('data', () => printed.stdout.includes(word) && resolve());
      ended.then((end) => reject(failure(command, end)));
    });
  return { child, ended, waitForOutput };
}

/** What a command prints, if it succeeds. */
export async function run(command, options) {
  const end = await start(command, options).ended;
  if (end.code !== 0) throw failure(command, end);
  return end.stdout;
}

/** Starts a Node server with no settings but `env`. Gives its pid once it listens. */
export async function serve(args, { env, ...options }) {
  const { child, waitForOutput } = start([process.execPath, ...args], {
    ...options,
    env: { PATH: process.env.PATH, NODE_ENV: 'production', ...env },
  });
  await waitForOutput('listening');
  return child.pid;
}

export async function temporaryDirectory() {
  const dir = await mkdtemp(join(tmpdir(), 'hallpass-bench-'));
  defer(() => rm(dir, { recursive: true, force: true }));
  return dir;
}

function failure(command, { code, stdout, stderr }) {
  return new Error(
    `${command.join(' ')} ended with ${code}:\n${stdout}${stderr}`,
  );
}
