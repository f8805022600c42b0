import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { eventually } from './eventually.js';
import { freePort } from './server.js';

const run = promisify(execFile);

/** Makes `<name>.pem` and `<name>.key` in `dir`: an authority, or a certificate from that one. */
export function makeCertificate(dir, name, altName) {
  const issued = altName
    ? `-CA ca.pem -CAkey ca.key -addext subjectAltName=${altName} -addext basicConstraints=CA:FALSE`
    : '';
  const words = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name} -keyout ${name}.key -out ${name}.pem ${issued}`;
  return run('openssl', words.trim().split(' '), { cwd: dir });
}

/** A stock MySQL in `dir`, from the program that TEST_MYSQLD names. */
export async function startMysqld(dir) {
  const { default: mysql } = await import('mysql2/promise');
  const program = process.env.TEST_MYSQLD;
  const [port, socketPath] = [await freePort(), join(dir, 'socket')];
  const options = [
    '--no-defaults',
    `--user=${userInfo().username}`,
    `--datadir=${join(dir, 'mysql')}`,
    `--socket=${socketPath}`,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    '--mysqlx=OFF',
    '--innodb-redo-log-capacity=8M',
  ];
  let child, ended;
  const mysqld = {
    port,
    async sql(text) {
      const root = { socketPath, user: 'root', multipleStatements: true };
      const connection = await mysql.createConnection(root);
      return connection.query(text).finally(() => connection.end());
    },
    async start() {
      child = spawn(program, options, { stdio: 'ignore' });
      ended = once(child, 'close');
      await eventually(() => mysqld.sql('DO 0').catch(() => false));
    },
    stop(signal) {
      child.kill(signal);
      return ended;
    },
  };
  await run(program, [...options, '--initialize-insecure']);
  await mysqld.start();
  return mysqld;
}
