/** Background work that repeats. Two runs never overlap. */
export class BackgroundJob {
  private timer?: NodeJS.Timeout;
  private running?: Promise<void>;
  private isWanted = false;

  /** `step` does a bounded piece of work, and says whether more is waiting. */
  constructor(
    private readonly step: () => Promise<boolean>,
    private readonly onError: (error: unknown) => void,
  ) {}

  start(everyMilliseconds: number): void {
    this.timer = setInterval(() => {
      this.wake();
    }, everyMilliseconds);
    this.wake();
  }

  wake(): void {
    if (!this.timer) return;
    this.isWanted = true;
    this.running ??= this.run();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    await this.running;
  }

  private async run(): Promise<void> {
    while (this.timer && this.isWanted) {
      this.isWanted = false;
      try {
        if (await this.step()) this.isWanted = true;
      } catch (error) {
        this.onError(error);
      }
      // SQLite never yields to the event loop by itself.
      await new Promise(setImmediate);
    }
    this.running = undefined;
  }
}
