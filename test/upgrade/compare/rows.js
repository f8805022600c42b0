import { isDeepStrictEqual } from 'node:util';

/** The tables, columns and rows that an upgrade has lost or changed. It may add any. */
export function compareRows(released, current) {
  return Object.entries(released).flatMap(([table, rows]) => {
    if (!current[table]) return [`table ${table} has gone`];
    const columns = Object.keys(rows[0] ?? {});
    const [sample] = current[table];
    const kept = columns.filter((column) => !sample || column in sample);
    const isKept = (row) =>
      current[table].some((other) =>
        kept.every((column) => isDeepStrictEqual(row[column], other[column])),
      );
    return [
      ...columns
        .filter((column) => !kept.includes(column))
        .map((column) => `column ${table}.${column} has gone`),
      ...rows
        .filter((row) => !isKept(row))
        .map((row) => `table ${table} has lost or changed ${row[columns[0]]}`),
    ];
  });
}
