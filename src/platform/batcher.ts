const MOST_AT_ONCE = 128;

/** So many start at once, and the database works on them while further requests are read. */
const ENOUGH = 14;

/** With two, one lot can be at the database while the answers of the other are being sent. */
const LOTS_UNDER_WAY = 2;

interface Request<Item, Result> {
  item: Item;
  resolve: (result: Result) => void;
  reject: (error: unknown) => void;
}

/**
 * Does what simultaneous requests ask for in one go. An item never joins work
 * that has already begun, so no answer is older than its question.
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
    if (this.waiting.length === 0 || this.underWay >= LOTS_UNDER_WAY) return;
    if (this.waiting.length >= ENOUGH) void this.run();
    else if (!this.isDue) this.runSoon();
  }

  private runSoon(): void {
    this.isDue = true;
    // By then, every request that has arrived has been read.
    setImmediate(() => {
      this.isDue = false;
      if (this.waiting.length > 0 && this.underWay < LOTS_UNDER_WAY)
        void this.run();
    });
  }

  private async run(): Promise<void> {
    const lot = this.waiting.splice(0, MOST_AT_ONCE);
    this.underWay++;
    try {
      const resultOf = await this.work(lot.map(({ item }) => item));
      for (const { item, resolve } of lot) resolve(resultOf(item));
    } catch (error) {
      for (const { reject } of lot) reject(error);
    }
    this.underWay--;
    this.plan();
  }
}
