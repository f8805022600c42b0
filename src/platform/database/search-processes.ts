import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { builtFile } from '../config/built-file.js';
import { MINUTE } from '../time.js';

/** Runs SQLite's searches in child processes, since each would otherwise block the server. */
export class SearchProcesses {
  /** The idle processes, each with the timer that ends it. */
  private readonly idle = new Map<ChildProcess, NodeJS.Timeout>();

  private readonly all = new Set<ChildProcess>();
  private isClosed = false;

  constructor(private readonly file: string) {}

  /** Null if it took too long. */
  async run(
    sql: string,
    values: unknown[],
    milliseconds: number,
  ): Promise<unknown[] | null> {
    if (this.isClosed) return null;
    const [waiting] = this.idle.keys();
    if (waiting) this.forget(waiting);
    const child = waiting ?? (await this.start());
    const timer = setTimeout(() => child.kill('SIGKILL'), milliseconds);
    child.send([sql, values]);
    const answer = await answerOf(child).finally(() => {
      clearTimeout(timer);
    });
    if (child.killed) return null;
    if (child.connected)
      this.idle.set(
        child,
        setTimeout(() => {
          this.end(child);
        }, MINUTE),
      );
    if (Array.isArray(answer)) return answer as unknown[];
    throw new Error(`A search failed: ${String(answer)}`);
  }

  close(): void {
    this.isClosed = true;
    for (const child of this.all) this.end(child);
  }

  private async start(): Promise<ChildProcess> {
    const child = fork(
      builtFile('platform/database/search-process.js'),
      [this.file],
      {
        execArgv: [],
        env: {},
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      },
    );
    this.all.add(child);
    child.once('exit', () => {
      this.all.delete(child);
      this.forget(child);
    });
    if ((await answerOf(child)) !== 'ready')
      throw new Error('The search process did not start.');
    return child;
  }

  private end(child: ChildProcess): void {
    this.forget(child);
    child.kill('SIGKILL');
  }

  private forget(child: ChildProcess): void {
    clearTimeout(this.idle.get(child));
    this.idle.delete(child);
  }
}

/** Waits for the child's next message, or its exit code. */
async function answerOf(child: ChildProcess): Promise<unknown> {
  const done = new AbortController();
  try {
    const events: unknown[] = await Promise.race([
      once(child, 'message', done),
      once(child, 'exit', done),
    ]);
    return events[0];
  } finally {
    done.abort();
  }
}
