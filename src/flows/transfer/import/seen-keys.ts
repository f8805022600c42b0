import Sqlite from 'better-sqlite3';

export interface SeenKeys {
  has(key: string): boolean;
  add(key: string): unknown;
}

/** For a dry run, whose earlier rows are in no database. A million users' keys would not fit in memory. */
export class KeysOnDisk implements SeenKeys {
  /** Given no name, SQLite makes a temporary file and deletes it on closing. */
  private readonly scratch = new Sqlite('').exec(
    'CREATE TABLE seen (key TEXT PRIMARY KEY) WITHOUT ROWID; BEGIN',
  );
  private readonly select = this.scratch.prepare(
    'SELECT 1 FROM seen WHERE key = ?',
  );
  private readonly insert = this.scratch.prepare(
    'INSERT OR IGNORE INTO seen VALUES (?)',
  );

  has(key: string): boolean {
    return this.select.get(key) !== undefined;
  }

  add(key: string): void {
    this.insert.run(key);
  }

  close(): void {
    this.scratch.close();
  }
}
