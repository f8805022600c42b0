import { fork } from 'node:child_process';
import { EventEmitter, once } from 'node:events';

const RUNNER = new URL('runner.js', import.meta.url);
const MAIN = new URL('../../../dist/main.js', import.meta.url);

/** Follows a command's output on each stream, with its exit code. */
const END_MARK = '\x04end of command: ';

/** A runner trades memory for fewer garbage collections. */
const HEAP_FLAGS = [
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--initial-old-space-size=400',
];

/** Keeps the processes in which commands have ended, for further commands. */
export class RunnerPool {
  #idle = [];

  /** Like `launch()` of `command.js`. A signal that the command does not handle ends the runner too. */
  launch(args, { env, cwd }) {
    const runner = this.#idle.pop() ?? startRunner();
    const printed = { stdout: '', stderr: '' };
    const stdout = new EventEmitter();
    let isRunning = true;
    setKeepsAlive(runner, true);
    runner.send({ args, env, cwd });
    const ended = endOf(runner, printed, stdout).then((code) => {
      isRunning = false;
      runner.runs++;
      if (runner.connected) this.#idle.push(runner);
      // The runner that has run most is the fastest, and is taken first.
      this.#idle.sort((one, other) => one.runs - other.runs);
      setKeepsAlive(runner, false);
      return { code, ...printed };
    });
    const kill = (signal) => isRunning && runner.kill(signal);
    return { child: { pid: runner.pid, stdout, kill }, printed, ended };
  }
}

function startRunner() {
  const options = { env: {}, execArgv: HEAP_FLAGS, silent: true };
  const runner = fork(RUNNER, [MAIN.href, END_MARK], options);
  runner.runs = 0;
  runner.stdin.end();
  runner.stdout.setEncoding('utf8');
  runner.stderr.setEncoding('utf8');
  return runner;
}

/** Collects the output, and returns the exit code of the command or of its runner. */
async function endOf(runner, printed, stdout) {
  const marks = ['stdout', 'stderr'].map(
    (name) =>
      new Promise((resolve) => {
        runner[name].removeAllListeners('data').on('data', (text) => {
          const [output, code] = (printed[name] + text).split(END_MARK);
          printed[name] = output;
          if (code) resolve(Number(code));
          if (name === 'stdout') stdout.emit('data');
        });
      }),
  );
  const done = new AbortController();
  const [code] = await Promise.race([
    Promise.all(marks),
    once(runner, 'close', done),
  ]);
  done.abort();
  return code;
}

/** An idle runner must not keep Jest from exiting. */
function setKeepsAlive(runner, keepsAlive) {
  for (const handle of [runner, runner.channel, runner.stdout, runner.stderr])
    handle?.[keepsAlive ? 'ref' : 'unref']();
}
