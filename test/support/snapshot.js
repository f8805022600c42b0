/** The rows of every table, by its name. It leaves no connection open. */
export async function dump(storage) {
  return storage.readTables().finally(storage.disconnect);
}

/** By storage, each table's rows as they were last read, and their JSON. */
const lastRead = new WeakMap();

/**
 * Like `dump()`, for a test that looks after every request. A table that has not changed
 * is the same array as before, which makes comparing it cheap. Do not change the rows.
 */
export async function currentRows(storage) {
  const known = lastRead.get(storage) ?? {};
  lastRead.set(storage, known);
  const tables = Object.entries(await storage.readTables());
  return Object.fromEntries(
    tables.map(([name, rows]) => {
      if (rows === known[name]?.read) return [name, known[name].rows];
      const json = JSON.stringify(rows);
      const same = json === known[name]?.json ? known[name].rows : rows;
      known[name] = { read: rows, rows: same, json };
      return [name, same];
    }),
  );
}

/** All that is stored, but for when a key was last used: a refusal is a use too. */
export async function dumpBesidesUse(storage) {
  const tables = await currentRows(storage);
  // A server notes the time by itself.
  delete tables.clock;
  // It also moves the notices of ended sessions on by itself.
  tables.logout_notice &&= tables.logout_notice.filter((row) => row.sessionId);
  for (const name of ['app_key', 'api_key'])
    tables[name] = tables[name].map((key) => ({
      ...key,
      lastUsedAt: undefined,
    }));
  return tables;
}

/** Returns a function that puts the database back as it is now. */
export async function snapshot(storage) {
  const saved = await currentRows(storage);
  return async () => {
    const now = await currentRows(storage);
    const changed = Object.entries(saved).filter(
      ([name, rows]) =>
        rows !== now[name] &&
        JSON.stringify(rows) !== JSON.stringify(now[name]),
    );
    if (changed.length > 0) await storage.writeAll(changed.flatMap(refill));
  };
}

function refill([table, rows]) {
  const marks = rows.map((row) => `(${Object.keys(row).fill('?')})`);
  const insertion = [
    `INSERT INTO \`${table}\` VALUES ${marks}`,
    rows.flatMap(Object.values),
  ];
  return [
    [`DELETE FROM \`${table}\``, []],
    ...(rows.length > 0 ? [insertion] : []),
  ];
}
