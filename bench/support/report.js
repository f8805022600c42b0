import { spawnSync } from 'node:child_process';
import { cpus, release, totalmem, type } from 'node:os';
import { whole } from './measures.js';
import { CALLERS, CONNECTIONS, USERS } from './plan.js';

const NONE = '–';

/**
 * Returns the report as Markdown. `results` holds `{ version, memory, workloads }` for each
 * contender that ran.
 */
export function report(results, setting) {
  const parts = [
    rates(results, setting.workloads),
    memory(results),
    method(results, setting),
  ];
  return parts.join('\n\n');
}

export const perSecond = (rate) =>
  `${rate < 100 ? rate.toFixed(2) : whole(rate)}/s`;

function rates(results, workloads) {
  const cells = (result) =>
    result
      ? [
          perSecond(result.rate),
          `${result.p99 < 100 ? result.p99.toFixed(1) : whole(result.p99)} ms`,
        ]
      : [NONE, NONE];
  const rows = workloads.map(({ name, title, peer, peerWorkload = name }) => {
    const [ours, theirs] = [
      results.hallpass?.workloads[name],
      results[peer]?.workloads[peerWorkload],
    ];
    const ratio = ours?.rate / theirs?.rate;
    return [title, ...cells(ours), peer, ...cells(theirs), ratioCell(ratio)];
  });
  return table(
    ['Work', 'Hallpass', 'p99', 'Peer', 'Rate', 'p99', 'Ratio'],
    rows,
  );
}

function memory(results) {
  const cell = (name) => (results[name] ? `${results[name].memory} MB` : NONE);
  const rows = ['a12n-server', 'better-auth'].map((peer) => {
    const ratio = results.hallpass?.memory / results[peer]?.memory;
    return [cell('hallpass'), peer, cell(peer), ratioCell(ratio)];
  });
  return table(["Hallpass's peak memory", 'Peer', 'Its peak', 'Ratio'], rows);
}

function ratioCell(ratio) {
  return Number.isNaN(ratio) ? NONE : `**${ratio.toFixed(2)}×**`;
}

function method(
  results,
  { seconds, runs, cores, database, pinning, nodeOptions },
) {
  const versions = Object.entries(results).map(
    ([name, { version }]) => `${name} ${version}`,
  );
  const wrk =
    /^wrk \S+/.exec(spawnSync('wrk', ['--version']).stdout)?.[0] ?? 'no wrk';
  return [
    `Versions: ${versions.join(', ')}; Node ${process.versions.node}, ${wrk}.`,
    `Hardware: ${cpus()[0].model}, ${cpus().length} cores, ${whole(totalmem() / 2 ** 30)} GiB, ${type()} ${release()}.`,
    `Database: ${database.version}, with a buffer pool of ${whole(database.poolBytes / 2 ** 20)} MiB and \`innodb_flush_log_at_trx_commit=${database.flush}\`.`,
    `Cores: the server on core ${cores.server}, wrk on core ${cores.load}, the database ${pinning}.`,
    `Load: ${whole(USERS)} users, ${whole(CALLERS)} callers in turn, ${CONNECTIONS} connections. After a warm-up, the median of ${runs} × ${seconds} s, each timed to its last answer.`,
    ...(nodeOptions.length > 0
      ? [`Node's flags for Hallpass: \`${nodeOptions.join(' ')}\`.`]
      : []),
  ]
    .map((line) => `- ${line}`)
    .join('\n');
}

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}
