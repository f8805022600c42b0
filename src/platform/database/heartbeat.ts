import mysql from 'mysql2';

/**
 * Asks a MySQL server whether it is there. It has a connection of its own, because
 * all those of the pool may be busy with a server that is only slow.
 */
export class Heartbeat {
  private connection?: mysql.Connection;
  /** Null while no query is waiting for its answer. */
  private beatsMissed: number | null = null;

  constructor(
    private readonly options: mysql.ConnectionOptions,
    private readonly onAnswer: () => void,
  ) {}

  /**
   * Sends a query, unless the last is still unanswered. Returns the number of beats
   * for which it has been unanswered.
   */
  beat(): number {
    if (this.beatsMissed !== null) return ++this.beatsMissed;
    this.beatsMissed = 0;
    this.connection ??= this.connect();
    this.connection.query('DO 0', (error) => {
      this.beatsMissed = null;
      if (error) this.drop();
      // A refusal, such as "too many connections", is a sign of life too.
      if (!error || 'sqlMessage' in error) this.onAnswer();
    });
    return 0;
  }

  stop(): void {
    this.connection?.end(() => undefined);
  }

  private connect(): mysql.Connection {
    const connection = mysql.createConnection({
      ...this.options,
      // The heartbeat selects no database, so that `checkUnused()` does not count
      // it.
      database: undefined,
      // Silence while connecting is counted like any other.
      connectTimeout: 0,
    });
    // The next beat fails on a lost connection, and the beat after that opens a new
    // one.
    return connection.on('error', () => undefined);
  }

  private drop(): void {
    this.connection?.destroy();
    this.connection = undefined;
  }
}
