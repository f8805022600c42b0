import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import bcrypt from 'bcrypt';
import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { makeApp } from '../support/make.js';

/** The password behind every hash that is no public test vector. */
export const OLD = 'old harbour lights';
export const HASH = bcrypt.hashSync(OLD, 4);

export const FIREBASE = {
  saltSeparator: 'Bw==',
  rounds: 8,
  memCost: 14,
  secrets: {
    signerKey:
      'jxspr8Ki0RYycVU8zykbdLGjFQ3McFUH0uiiTvC8pVMXAn210wjLNmdZJzxUECKbm0QsEmYUSDzZvpjeJ9WmXA==',
  },
};

export const PEPPER = { secrets: { pepper: '9f3c'.repeat(32) } };

export const samplePath = (name) =>
  fileURLToPath(new URL(`samples/${name}`, import.meta.url));

export const sample = (name) => readFileSync(samplePath(name));

export const jsonLines = (records) =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

export const parseLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A CSV file of `count` users with a password. */
export function crowd(count) {
  const rows = Array.from(
    { length: count },
    (_, n) => `p${n}@people.test,${HASH}\n`,
  );
  return `email,password_hash\n${rows.join('')}`;
}

/** Each row that was not imported, as its line and outcome. */
export const outcomesIn = ({ rows }) =>
  rows.map(({ line, outcome }) => `${line} ${outcome}`);

/** For answers in JSON Lines, which the usual client would take for one document. */
export async function fetchText(server, by, path, { headers, ...rest } = {}) {
  const response = await fetch(server.url + path, {
    ...rest,
    headers: { authorization: by.token, ...headers },
  });
  const text = Buffer.from(await response.arrayBuffer()).toString();
  return { status: response.status, headers: response.headers, text };
}

/** A new app, and functions that import into and export from its pool. */
export async function makePool(server, fields) {
  const app = await makeApp(server, fields);
  const path = (verb, query) =>
    `/app/${app.id}/${verb}?${new URLSearchParams(query)}`;
  const send = (file, { by = server.admin, secrets, ...options } = {}) =>
    by.post(path('import', options), Buffer.from(file), {
      'import-secrets': String(new URLSearchParams(secrets)),
    });
  const users = () => everyItem(server.admin, `/user?app=${app.id}`);
  return {
    ...app,
    path,
    send,
    users,
    import: (file, options) => ok(send(file, options)),
    export: ({ by = server.admin, ...options } = {}) =>
      fetchText(server, by, path('export', options)),
    count: async () =>
      (await ok(server.admin.get(`/user?app=${app.id}&limit=1`))).total,
    user: async (name) =>
      (await users()).find(({ email, username }) =>
        [email, username].includes(name),
      ),
    logIn: (identifier, password = OLD, more = {}) =>
      server.anyone.post('/session', {
        app: app.id,
        identifier,
        password,
        ...more,
      }),
  };
}

/** A new pool, with a sample in it and that import's `report`. */
export async function poolFrom(server, name, options) {
  const pool = await makePool(server);
  const report = await pool.import(sample(name), options);
  expect(report.rows.filter(({ outcome }) => outcome === 'failed')).toEqual([]);
  return { ...pool, report };
}

export async function storedHash(server, { id }) {
  const sql = 'SELECT scheme, hash FROM password WHERE userId = ?';
  return (await server.storage.sql(sql, [id]))[0];
}

export async function refusalOf(server, file, options) {
  const pool = await makePool(server);
  const { status, body } = await pool.send(file, options);
  expect([status, body.code, await pool.count()]).toEqual([
    400,
    'unreadable-file',
    0,
  ]);
  return body.detail;
}

export async function identitiesOf(server, { id }) {
  const sql = 'SELECT type, value FROM identity WHERE userId = ?';
  const rows = await server.storage.sql(sql, [id]);
  return rows.map(({ type, value }) => `${type} ${value}`);
}
