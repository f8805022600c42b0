const MAX_BATCH_SIZE = 128;

/**
 * Once this many items wait, a batch starts at once, so that the database works
 * while further requests are read.
 */
const EAGER_BATCH_SIZE = 14;

/** With two, one batch can be at the database while the other's answers are being sent. */
const MAX_RUNNING_BATCHES = 2;

interface Request<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/**
 * Serves simultaneous requests with one call of `work`. An item never joins a batch
 * that has already begun, so no result is older than its request.
 */
export class Batcher<Item, Result> {
  private readonly waiting: Request<Item, Result>[] = [];
  private underWay = 0;
  private isDue = false;

  /** `work` returns a look-up for the result of each item. */
  constructor(
    private readonly work: (items: Item[]) => Promise<(item: Item) => Result>,
  ) {}

  ask(item: Item): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      this.plan();
    });
  }

  private plan(): void {
    if (this.waiting.length === 0 || this.underWay >= MAX_RUNNING_BATCHES)
      return;
    if (this.waiting.length >= EAGER_BATCH_SIZE) void this.run();
    else if (!this.isDue) this.runSoon();
  }

  private runSoon(): void {
    this.isDue = true;
    // By the time this callback runs, every request that has arrived has been read.
    setImmediate(() => {
      this.isDue = false;
      if (this.waiting.length > 0 && this.underWay < MAX_RUNNING_BATCHES)
        void this.run();
    });
  }

  private async run(): Promise<void> {
    const batch = this.waiting.splice(0, MAX_BATCH_SIZE);
    this.underWay++;
    try {
      const resultOf = await this.work(batch.map(({ item }) => item));
      for (const { item, resolve } of batch) resolve(resultOf(item));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
    this.underWay--;
    this.plan();
  }
}
