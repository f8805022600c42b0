import { dump } from '../../support/snapshot.js';
import { makeInstallation } from '../run/installation.js';
import { readInterface } from '../run/read-interface.js';
import { replay } from '../run/replay.js';
import { dumpSql, loadSql } from '../run/sql-dump.js';
import { fill, SETTINGS } from './fill/index.js';
import { lastingPartOf, withoutNewValues } from './lasting-answer.js';

/** Long enough for queued mail to be due again, and too short for a code to expire. */
const DOWNTIME = 10_000;

/** Has the build in `checkout` fill a database, and then answer from a copy of it. */
export async function recordOn(engine, checkout) {
  const data = await withInstallation(engine, async (installation) => {
    await installation.start(checkout, SETTINGS);
    const steps = await fill(installation, checkout);
    const time = new Date(Date.now() + DOWNTIME).toISOString();
    await installation.server.stop();
    refuseGaps(await dump(installation.storage));
    const sql = await dumpSql(installation.storage);
    return { ...steps, time, sql, settings: SETTINGS };
  });
  return withInstallation(engine, async (installation) => {
    await loadSql(installation.storage, data.sql);
    await installation.start(checkout, {
      ...SETTINGS,
      STOPPED_CLOCK: data.time,
    });
    const { server } = installation;
    const offered = await readInterface(checkout, server, data.adminKey);
    const reads = await withAnswers(installation, data.reads, data.time);
    const uses = await withAnswers(installation, data.uses, data.time);
    const stored = data.sql + JSON.stringify(reads);
    return {
      ...data,
      interface: offered,
      reads,
      uses: uses.map((step) => withoutNewValues(step, stored)),
    };
  });
}

async function withInstallation(engine, work) {
  const installation = await makeInstallation(engine);
  return work(installation).finally(() => installation.remove());
}

/** A migration can only be tested on the tables and columns that hold something. */
function refuseGaps(tables) {
  // The rows of `write_probe` are deleted as soon as they are written.
  const lasting = Object.entries(tables).filter(
    ([table]) => table !== 'write_probe',
  );
  const gaps = lasting.flatMap(([table, rows]) =>
    rows.length === 0
      ? [table]
      : Object.keys(rows[0])
          .filter((column) => rows.every((row) => row[column] === null))
          .map((column) => `${table}.${column}`),
  );
  if (gaps.length === 0) return;
  throw new Error(
    `Nothing is stored in ${gaps.join(', ')}. Add to test/upgrade/record/fill/.`,
  );
}

async function withAnswers(installation, steps, time) {
  const [answered, faults] = [[], []];
  for (const { name, request, refusal } of steps) {
    const answer = await replay(installation, request, time);
    const isAsMeant =
      (refusal ? answer.status === refusal : answer.status < 400) &&
      answer.pageShows === request.pageShows &&
      !answer.location?.query.error;
    if (!isAsMeant) faults.push(`${name}: ${JSON.stringify(answer)}`);
    answered.push({ name, request, answer: lastingPartOf(answer) });
  }
  if (faults.length === 0) return answered;
  throw new Error(`The release answered wrongly to:\n${faults.join('\n')}`);
}
