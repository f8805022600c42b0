import { join } from 'node:path';
import { ok } from '../support/client.js';
import { hallpass } from '../support/command.js';
import { eventually } from '../support/eventually.js';
import { makeCertificate, startMysqld } from '../support/mysqld.js';
import { ADMIN, startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';

it("fetches MySQL's public key unasked only on loopback and private networks", async () => {
  const { isPrivateAddress } =
    await import('../../dist/platform/database/mysql-login.js');
  const near = [
    '127.0.0.1',
    '::1',
    '10.1.2.3',
    '172.18.0.2',
    '192.168.1.9',
    '100.64.0.7',
    'fd00::2',
    '::ffff:10.1.2.3',
  ];
  const far = [
    '203.0.113.5',
    '172.32.0.1',
    '2001:db8::1',
    '::ffff:203.0.113.5',
  ];
  expect([...near, ...far].filter(isPrivateAddress)).toEqual(near);
});

// These run in order, on a server of their own.
const withMysqld = process.env.TEST_MYSQLD ? describe : describe.skip;

withMysqld('a MySQL 8 account with a password', () => {
  let storage, mysqld, node;

  const urlWith = (query, { host = '127.0.0.1', user = 'pilot' } = {}) =>
    `mysql://${user}:sea%40weed@${host}:${mysqld.port}/harbour?${query}`;

  /** MySQL first forgets who has logged in, as it does in a restart. */
  async function run(words, env) {
    await mysqld.sql('FLUSH PRIVILEGES');
    return hallpass(words.split(' '), {
      env: { ...storage.env, BCRYPT_COST: '4', ...env },
      cwd: storage.dir,
    });
  }

  /** `true`, or the message with which a command fails. */
  async function opens(query, where, env) {
    const DATABASE_URL = urlWith(query, where);
    const { code, stderr } = await run('admin reset', { DATABASE_URL, ...env });
    expect(stderr).not.toMatch(/sea.*weed/);
    return code === 0 || stderr;
  }

  async function certify(altName) {
    await makeCertificate(storage.dir, 'server', altName);
    const file = (name) => `'${join(storage.dir, name)}'`;
    await mysqld.sql(
      `SET GLOBAL ssl_ca = ${file('ca.pem')}, GLOBAL ssl_cert = ${file('server.pem')}, GLOBAL ssl_key = ${file('server.key')};
       ALTER INSTANCE RELOAD TLS`,
    );
  }

  const becomes = (status) =>
    eventually(async () => (await node.anyone.get('/ready')).status === status);

  beforeAll(async () => {
    storage = await makeStorage('sqlite');
    await makeCertificate(storage.dir, 'ca');
    await (await startNode(storage)).stop();
    mysqld = await startMysqld(storage.dir);
    await mysqld.sql(
      `CREATE DATABASE harbour;
       CREATE USER pilot IDENTIFIED BY 'sea@weed';
       CREATE USER certified IDENTIFIED BY 'sea@weed' REQUIRE X509;
       GRANT ALL ON harbour.* TO pilot, certified`,
    );
  }, 120_000);

  afterAll(async () => {
    await node?.stop();
    await mysqld?.stop('SIGKILL');
    await storage.drop();
  });

  it('takes a copy of the SQLite database', async () => {
    expect(
      await run('copy-database', { TARGET_DATABASE_URL: urlWith('') }),
    ).toMatchObject({ code: 0, stderr: '' });
  });

  it('serves, by a host name, and goes on after MySQL restarts', async () => {
    await mysqld.sql('FLUSH PRIVILEGES');
    const DATABASE_URL = urlWith('', { host: 'localhost' });
    node = await startNode(storage, { DATABASE_URL });
    await mysqld.stop('SIGKILL');
    await becomes(503);
    await mysqld.start();
    await becomes(200);
    const login = { identifier: 'admin', password: ADMIN.password };
    await ok(node.anyone.post('/session', login));
  });

  it('is not ready while MySQL takes no writes', async () => {
    await mysqld.sql('SET GLOBAL read_only = ON');
    await becomes(503);
    await mysqld.sql('SET GLOBAL read_only = OFF');
    await becomes(200);
    await node.stop();
  });

  it('names the options to choose from where the key may not be fetched', async () => {
    expect(await opens('allowPublicKeyRetrieval=false')).toMatch(
      /ssl=true.*allowPublicKeyRetrieval=true/,
    );
    expect(await opens('allowPublicKeyRetrieval=true')).toBe(true);
  });

  it('uses TLS with the certificate that MySQL has made for itself', async () => {
    await mysqld.sql('SET GLOBAL require_secure_transport = ON');
    expect(await opens('')).toMatch(/requires TLS.*ssl-mode=REQUIRED/);
    expect(await opens('ssl=true')).toMatch(/ssl-ca=FILE.*ssl-mode=REQUIRED/);
    expect(await opens('ssl-mode=REQUIRED')).toBe(true);
    expect(await opens('ssl-ca=mysql/ca.pem')).toMatch('ssl-mode=VERIFY_CA');
    expect(await opens('ssl-ca=mysql/ca.pem&ssl-mode=VERIFY_CA')).toBe(true);
    expect(await opens('ssl-ca=ca.pem&ssl-mode=VERIFY_CA')).toMatch(
      'TLS failed',
    );
  });

  it('checks a certificate against the address or the name in the URL', async () => {
    await certify('IP:127.0.0.1');
    expect(await opens('ssl-ca=ca.pem')).toBe(true);
    expect(await opens('ssl-ca=ca.pem', { host: 'localhost' })).toMatch(
      'a host that the certificate names',
    );
    await certify('IP:127.0.0.2');
    expect(await opens('ssl-ca=ca.pem')).toMatch(
      'a host that the certificate names',
    );
    await certify('DNS:localhost');
    const trusting = { NODE_EXTRA_CA_CERTS: 'ca.pem', NODE_OPTIONS: '' };
    expect(await opens('ssl=true', {}, trusting)).toBe(true);
  });

  it("shows a client's certificate", async () => {
    await makeCertificate(storage.dir, 'client', 'DNS:client.test');
    const as = { user: 'certified' };
    expect(await opens('ssl-ca=ca.pem', as)).toMatch('ssl-cert and ssl-key');
    expect(
      await opens('ssl-ca=ca.pem&ssl-cert=client.pem&ssl-key=client.key', as),
    ).toBe(true);
  });
});
