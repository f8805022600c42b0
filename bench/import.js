// Imports a CSV of hashed users into SQLite while someone keeps logging in, and can export them again.
// Usage: node bench/import.js [--users 1000000] [--uuids] [--upload] [--export]
import assert from 'node:assert/strict';
import { createReadStream, createWriteStream } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import bcrypt from 'bcrypt';
import { ok } from '../test/support/client.js';
import { launch } from '../test/support/command.js';
import { ADMIN, startNode } from '../test/support/server.js';
import { engine, makeStorage } from '../test/support/storage.js';
import { memoryOf, percentile, whole } from './support/measures.js';
import { person } from './support/people.js';

const { values } = parseArgs({
  options: {
    users: { type: 'string', default: '1000000' },
    uuids: { type: 'boolean' },
    upload: { type: 'boolean' },
    export: { type: 'boolean' },
  },
});
const users = Number(values.users);
const password = 'an old but good password';

assert.equal(engine, 'sqlite', 'Unset TEST_DATABASE_URL.');
const storage = await makeStorage();
const server = await startNode(storage);
try {
  await measure();
} finally {
  await server.stop();
  await storage.drop();
}

async function measure() {
  const file = join(storage.dir, 'users.csv');
  await pipeline(rows(bcrypt.hashSync(password, 10)), createWriteStream(file));
  const { accessToken } = await logIn();
  const app = await ok(server.as(accessToken).post('/app', { name: 'Moved' }));

  const run = await watch(
    values.upload
      ? upload(file, app)
      : command(['import', file, '--app', app.id, '--json']),
  );
  assert.equal(run.result.withPassword, users);
  await ok(
    server.anyone.post('/session', {
      app: app.id,
      identifier: person(users - 1).email,
      password,
    }),
  );
  console.log(`Import: ${describe(run)}`);
  console.log(
    `  users a second in each fifth: ${run.fifths.map(whole).join(', ')}`,
  );

  if (!values.export) return;
  const out = await watch(
    command([
      'export',
      join(storage.dir, 'out.jsonl'),
      '--app',
      app.id,
      '--hashes',
    ]),
  );
  console.log(`Export: ${describe(out)}`);
}

function* rows(hash) {
  yield 'id,email,first_name,last_name,encrypted_password,email_verified,created_at\n';
  for (let start = 0; start < users; start += 1000) {
    const people = Array.from(
      { length: Math.min(1000, users - start) },
      (_, index) => person(start + index),
    );
    yield people
      .map(
        (one, index) =>
          `${[values.uuids ? one.id : start + index + 1, one.email, one.givenName, one.familyName, hash, true, one.createdAt].join()}\n`,
      )
      .join('');
  }
}

function logIn() {
  return ok(
    server.anyone.post('/session', {
      identifier: 'admin',
      password: ADMIN.password,
    }),
  );
}

function command(args) {
  const { child, ended } = launch(args, { env: storage.env, cwd: storage.dir });
  const done = ended.then(({ code, stdout, stderr }) => {
    assert.equal(code, 0, stderr + stdout.slice(0, 1000));
    return stdout && JSON.parse(stdout).summary;
  });
  return { pid: child.pid, done };
}

function upload(file, app) {
  const done = new Promise((resolve, reject) => {
    const options = {
      method: 'POST',
      headers: { authorization: app.secretKey },
    };
    const sending = request(
      `${server.url}/app/${app.id}/import`,
      options,
      (response) => resolve(json(response)),
    );
    pipeline(createReadStream(file), sending).catch(reject);
  });
  return { pid: server.pid, done };
}

/** Logs in five times a second until the work ends. A login that fails ends the benchmark. */
async function watch({ pid, done }) {
  const began = performance.now();
  const [waits, marks] = [[], []];
  let [memory, isDone] = [0, false];
  const ended = done
    .finally(() => (isDone = true))
    .then((result) => ({
      result,
      seconds: (performance.now() - began) / 1000,
    }));
  while (!isDone) {
    try {
      memory = Math.max(memory, memoryOf(pid));
    } catch {
      // The process has just ended.
    }
    const asked = performance.now();
    await logIn();
    waits.push(performance.now() - asked);
    const [{ stored }] = await storage.sql(
      'SELECT MAX(rowid) - 1 AS stored FROM user',
    );
    if (stored > 0 && stored >= (marks.length * users) / 5)
      marks.push({ stored, at: performance.now() });
    await Promise.race([sleep(200), ended]);
  }
  if (marks.length < 6) marks.push({ stored: users, at: performance.now() });
  const fifths = marks
    .slice(1)
    .map(
      ({ stored, at }, index) =>
        ((stored - marks[index].stored) * 1000) / (at - marks[index].at),
    );
  return { ...(await ended), memory, waits, fifths };
}

function describe({ seconds, memory, waits }) {
  const [median, p99] = [0.5, 0.99].map((share) =>
    whole(percentile(waits, share)),
  );
  return `${whole(users)} users in ${seconds.toFixed(1)} s, ${whole(users / seconds)} a second, at most ${memory} MB. ${waits.length} logins meanwhile: median ${median} ms, p99 ${p99} ms.`;
}
