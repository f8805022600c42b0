import { mkdir } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import mysql from 'mysql2/promise';
import { defer } from '../../bench/support/cleanup.js';
import { run, start } from '../../bench/support/processes.js';
import { stablePort } from './port.js';
import { until } from './until.js';

// `mariadbd` is in a directory that only root has on its path.
const env = { PATH: `${process.env.PATH}:/usr/sbin:/usr/local/sbin` };

/** A MariaDB of the drill's own in `dir`, with an empty database at `url`. */
export async function startMariadb(dir, moreOptions = []) {
  const port = await stablePort();
  const server = `mysql://root@127.0.0.1:${port}`;
  const options = [...(await install(dir, moreOptions)), `--port=${port}`];
  let running;
  const mariadb = {
    url: `${server}/hallpass`,
    pid: () => running.child.pid,
    sql: (text, values) => queryOnce(mariadb.url, text, values),
    signal: (name) => running.child.kill(name),
    async start() {
      running = await serve(options, server);
    },
    stop(signal) {
      mariadb.signal(signal);
      return running.ended;
    },
    /** A connection that lasts, and so can hold locks. */
    async connect() {
      const connection = await mysql.createConnection(mariadb.url);
      defer(() => connection.destroy());
      return async (text, values) => (await connection.query(text, values))[0];
    },
  };
  await mariadb.start();
  await queryOnce(server, 'CREATE DATABASE hallpass');
  return mariadb;
}

async function install(dir, moreOptions) {
  await mkdir(join(dir, 'tmp'));
  const options = [
    '--no-defaults',
    `--user=${userInfo().username}`,
    `--datadir=${join(dir, 'mariadb')}`,
    `--tmpdir=${join(dir, 'tmp')}`,
    '--innodb-log-file-size=8M',
    ...moreOptions,
  ];
  await run(
    [
      'mariadb-install-db',
      ...options,
      '--auth-root-authentication-method=normal',
      '--skip-test-db',
    ],
    { env },
  );
  return [...options, '--bind-address=127.0.0.1', '--socket=socket'];
}

async function serve(options, server) {
  // Past a limit on file size, a write should fail as on a full disk, and not kill.
  const ignoringLimit = ['sh', '-c', 'trap "" XFSZ; exec "$@"', 'sh'];
  const running = start([...ignoringLimit, 'mariadbd', ...options], { env });
  // A frozen process heeds no other signal.
  defer(() => running.child.kill('SIGKILL'));
  let end;
  running.ended.then((ended) => (end = ended));
  await until('MariaDB to start', () => {
    if (end) throw new Error(`MariaDB did not start: ${end.stderr}`);
    return queryOnce(server, 'SELECT 1').catch(() => null);
  });
  return running;
}

async function queryOnce(url, text, values) {
  const connection = await mysql.createConnection(url);
  try {
    return (await connection.query(text, values))[0];
  } finally {
    await connection.end();
  }
}
