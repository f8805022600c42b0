// Loads Hallpass and its peers in turn, and prints a comparison as Markdown. Needs Linux, wrk and MariaDB.
// Usage: npm run bench -- [--only hallpass,…] [--work user,…] [--seconds 5] [--runs 3]
// BENCH_DATABASE_URL names the database server. BENCH_NODE_OPTIONS holds Node's flags for Hallpass.
import * as a12nServer from './contenders/a12n-server.js';
import * as bcrypt from './contenders/bcrypt.js';
import * as betterAuth from './contenders/better-auth.js';
import * as hallpass from './contenders/hallpass.js';
import { cleanUpOnSignals, withCleanup } from './support/cleanup.js';
import { chooseCores, pinDatabase } from './support/cores.js';
import { describeDatabase } from './support/database.js';
import { median, memoryOf } from './support/measures.js';
import { readOptions } from './support/options.js';
import { workloadsOf } from './support/plan.js';
import { perSecond, report } from './support/report.js';

const contenders = {
  hallpass,
  bcrypt,
  'a12n-server': a12nServer,
  'better-auth': betterAuth,
};

cleanUpOnSignals();
try {
  console.log(await withCleanup(compare));
} catch (error) {
  console.error(error.message || error);
  process.exitCode = 1;
}

async function compare() {
  const options = readOptions(Object.keys(contenders));
  const selected = options.only.filter(
    (name) => workloadsOf(name, options.workloads).length > 0,
  );
  if (selected.length === 0)
    throw new Error('None of --only does any of --work. Leave one out.');
  const cores = chooseCores();
  const database = await describeDatabase(options.server);
  const pinning = await pinDatabase(database.pidFile, cores.load);
  console.error(`The database is ${pinning}`);
  const setting = { ...options, cores, database, pinning };
  const results = {};
  for (const name of selected) {
    results[name] = await withCleanup(() => measureContender(name, setting));
  }
  return report(results, setting);
}

async function measureContender(contender, setting) {
  console.error(`${contender}: setting up`);
  const names = workloadsOf(contender, setting.workloads);
  const { pid, version, load } = await contenders[contender].setUp({
    ...setting,
    names,
  });
  const workloads = {};
  for (const name of names) {
    const runs = await measureWorkload(await load(name), setting);
    const rates = runs.map(({ rate }) => rate);
    console.error(`${contender}: ${name} ${rates.map(perSecond).join(', ')}`);
    workloads[name] = {
      rate: median(rates),
      p99: median(runs.map(({ p99 }) => p99)),
    };
  }
  return { version, workloads, memory: pid && memoryOf(pid) };
}

async function measureWorkload({ run, check, isWarm }, { seconds, runs }) {
  await check?.();
  // On one core, V8 takes a good ten seconds to compile a server's hot paths.
  if (!isWarm) await run(seconds * 3);
  const results = [];
  while (results.length < runs) results.push(await run(seconds));
  await check?.();
  return results;
}
