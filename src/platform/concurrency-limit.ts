import { Problem } from './errors/problem.js';

/** Limits how many costly tasks run at once, and how many more may wait. */
export class ConcurrencyLimit {
  private running = 0;
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly maxRunning: number,
    private readonly maxWaiting: number,
    private readonly what: string,
  ) {}

  get queued(): number {
    return this.waiting.length;
  }

  get isFull(): boolean {
    return (
      this.running === this.maxRunning && this.waiting.length >= this.maxWaiting
    );
  }

  async run<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.isFull) throw busyWith(this.what);
    if (this.running < this.maxRunning) this.running++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      return await work();
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }
}

export function busyWith(what: string, retryAfterSeconds = 5): Problem {
  return new Problem(
    'busy',
    `The server is busy with too many ${what}. Try again shortly.`,
    { retryAfterSeconds },
  );
}
