import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { client } from '../../test/support/client.js';
import { CONNECTIONS } from './plan.js';
import { start, temporaryDirectory } from './processes.js';

const SCRIPT = fileURLToPath(new URL('spread.lua', import.meta.url));
const TIMEOUT_SECONDS = 60;
const SAMPLES = 5;

/**
 * Runs a workload over HTTP. Each of `requests` is `{ path, headers, body, check }`, and is a
 * POST if it has a body. Every response must contain `marker`, and a sample must pass `check`.
 */
export async function httpLoad(url, { requests, marker }, core) {
  const file = join(await temporaryDirectory(), 'requests');
  await writeFile(file, requests.map((one) => lineOf(url, one)).join('\n'));
  let position = 0;
  return {
    check: () => checkSample(url, requests),
    async run(seconds) {
      const args = [file, position, seconds, CONNECTIONS, marker];
      const { answered, ...result } = await wrk(url, seconds, args, core);
      // The next run continues from here, so that a slow server also meets new callers.
      position += answered;
      return { rate: answered / result.seconds, p99: result.p99 };
    },
  };
}

async function wrk(url, seconds, args, core) {
  const limit = Math.ceil(seconds) + TIMEOUT_SECONDS;
  const flags = `-t 1 -c ${CONNECTIONS} -d ${limit} --timeout ${TIMEOUT_SECONDS}`;
  const { child, ended, waitForOutput } = start(
    ['wrk', ...flags.split(' '), '-s', SCRIPT, url, '--', ...args],
    { core },
  );
  await waitForOutput('drained');
  child.kill('SIGINT');
  const { stdout, stderr } = await ended;
  const result = JSON.parse(stdout.trim().split('\n').at(-1));
  if (result.wrong || result.broken) {
    throw new Error(
      `wrk saw ${result.wrong} wrong answers and ${result.broken} socket errors. ${stderr}`,
    );
  }
  return result;
}

async function checkSample(url, requests) {
  for (let taken = 0; taken < SAMPLES; taken++) {
    const { path, headers, body, check } =
      requests[Math.floor(Math.random() * requests.length)];
    const answer = await client(url).send(
      body ? 'POST' : 'GET',
      path,
      body,
      headers,
    );
    try {
      if (answer.status > 299) throw new Error('Not a success.');
      await check(answer.body, answer.headers);
    } catch (error) {
      throw new Error(
        `${path} answered ${answer.status} ${answer.text.slice(0, 300)}\n${error.message}`,
        { cause: error },
      );
    }
  }
}

/** A request as it is sent, with tabs for its line breaks. */
function lineOf(url, { path, headers, body }) {
  const text = body ? JSON.stringify(body) : '';
  const fields = {
    host: new URL(url).host,
    accept: '*/*',
    ...headers,
    ...(body && {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(text),
    }),
  };
  return [
    `${body ? 'POST' : 'GET'} ${path} HTTP/1.1`,
    ...Object.entries(fields).map(([name, value]) => `${name}: ${value}`),
    '',
    text,
  ].join('\t');
}
