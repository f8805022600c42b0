import type Sqlite from 'better-sqlite3';

export function addFunctions(connection: Sqlite.Database): void {
  // SQLite's own `lower()` knows only ASCII, and MySQL's all of Unicode. This goes
  // letter by letter as MySQL does, since lowering a whole word treats its last
  // sigma differently.
  connection.function('lower', { deterministic: true }, (text: string) =>
    Array.from(text, (letter) => letter.toLowerCase()).join(''),
  );
}
