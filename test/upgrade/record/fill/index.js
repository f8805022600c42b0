import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ok } from '../../../support/client.js';
import { addAccess } from './access.js';
import { addApis } from './apis.js';
import { addFactors } from './factors.js';
import { addForeignApis } from './foreign-apis.js';
import { addImports } from './imports.js';
import { addMailedTokens, queueMail } from './mail.js';
import { addOAuth } from './oauth.js';
import { addSessions } from './sessions.js';
import { addSocialLogins } from './social.js';
import { makeSteps } from './steps.js';
import { addTenants } from './tenants.js';
import { addUsers } from './users.js';

export const SETTINGS = {
  PUBLIC_URL: 'https://id.hallpass.test',
  MASTER_KEY: btoa('a made-up key, for tests only!!!'),
  ADMIN_EMAIL: 'root@hallpass.test',
  ADMIN_PASSWORD: 'a quiet root passphrase',
  BCRYPT_COST: '4',
  RATE_LIMIT: '0',
  OUTBOUND_ALLOW: '127.0.0.1',
};

/** Each may use what those before it return. What expires within a minute comes last. */
const parts = [
  addTenants,
  addImports,
  addUsers,
  addAccess,
  addSessions,
  addFactors,
  addForeignApis,
  addMailedTokens,
  addOAuth,
  addApis,
  addSocialLogins,
  queueMail,
];

const LISTS = [
  'tenant',
  'app',
  'user',
  'role',
  'group',
  'credential',
  'session',
];

/**
 * Stores every kind of row, through the API and the commands. Returns the requests
 * that `reads` them back, and those that are `uses` of the stored credentials.
 */
export async function fill(installation, checkout) {
  const { server, storage } = installation;
  const login = { identifier: 'admin', password: SETTINGS.ADMIN_PASSWORD };
  const { accessToken: adminKey } = await ok(
    server.anyone.post('/session', { ...login, carrier: 'key' }),
  );
  server.admin = server.as(adminKey);
  const steps = makeSteps(adminKey);
  const context = {
    ...installation,
    steps,
    publicUrl: SETTINGS.PUBLIC_URL,
    hallpass: (...words) =>
      promisify(execFile)(
        process.execPath,
        [join(checkout, 'dist/main.js'), ...words],
        { cwd: storage.dir, env: { ...SETTINGS, ...storage.env } },
      ),
  };
  steps.logIn("the first admin's password", login);
  for (const list of LISTS) steps.read(`/${list}?embed=item`);
  for (const part of parts) Object.assign(context, await part(context));
  return { adminKey, reads: steps.reads, uses: steps.uses };
}
