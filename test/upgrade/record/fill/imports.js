import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import {
  FIREBASE,
  HASH,
  jsonLines,
  makePool,
  OLD,
  PEPPER,
  sample,
} from '../../../import/support.js';

const TOTP_SECRET = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';

/** The samples' users, who between them have every scheme of foreign hash. */
const HASHES = [
  'bcrypt',
  'argon2',
  'pbkdf2',
  'scrypt',
  'prefix',
  'utf16',
  'salted',
];

export async function addImports({ server, storage, steps, tenant, hallpass }) {
  const pool = await makePool(server, { tenant: tenant.id, name: 'Moved in' });
  const logIn = (what, name, password = OLD, more = {}) =>
    steps.logIn(
      `an imported ${what}`,
      { app: pool.id, identifier: `${name}@people.test`, password },
      more,
    );
  await pool.import(sample('auth0-import.json'));
  for (const name of HASHES) logIn(`hash (${name})`, name);
  await pool.import(sample('firebase.json'), FIREBASE);
  logIn('hash (Firebase)', 'freya', 'user1password');
  await pool.import(sample('devise.csv'), PEPPER);
  logIn('hash with a pepper', 'dov');

  const file = join(storage.dir, 'users.jsonl');
  const user = {
    email: 'tove@people.test',
    password_hash: HASH,
    mfa_factors: [{ totp: { secret: TOTP_SECRET } }],
  };
  await writeFile(file, jsonLines([user]));
  await hallpass('import', file, '--app', pool.id);
  logIn('TOTP seed', 'tove', OLD, { totpSecret: TOTP_SECRET });
  steps.read('/user?sourceId=auth0%7C2001');
}
