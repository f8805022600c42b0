import { parseArgs } from 'node:util';
import { databaseServer } from './database.js';
import { WORKLOADS } from './plan.js';

export function readOptions(contenders) {
  const { values } = parseArgs({
    options: {
      only: { type: 'string' },
      work: { type: 'string' },
      seconds: { type: 'string', default: '5' },
      runs: { type: 'string', default: '3' },
    },
  });
  const names = chosen(
    'work',
    values.work,
    WORKLOADS.map(({ name }) => name),
  );
  return {
    only: chosen('only', values.only, contenders),
    workloads: WORKLOADS.filter(({ name }) => names.includes(name)),
    seconds: count('seconds', values.seconds),
    runs: count('runs', values.runs),
    server: databaseServer(process.env.BENCH_DATABASE_URL),
    nodeOptions: process.env.BENCH_NODE_OPTIONS?.match(/\S+/g) ?? [],
  };
}

function chosen(option, text, known) {
  const names = text?.split(',') ?? known;
  if (names.some((name) => !known.includes(name)))
    throw new Error(`--${option} takes any of ${known.join(',')}.`);
  return known.filter((name) => names.includes(name));
}

function count(option, text) {
  if (!/^[1-9]\d*$/.test(text))
    throw new Error(`--${option} takes a whole number from 1.`);
  return Number(text);
}
