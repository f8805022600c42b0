import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { sealedColumns } from '../../dist/cli/storage/sealed-columns.js';

const src = new URL('../../src/', import.meta.url);
const NOT_STORED = [];

/** Each call that seals, by its file, and the columns that its result goes to. */
const calls = {
  'access/share.repository.ts': [['share.sealedKey']],
  'app/app-key.repository.ts': [['app_key.sealedKey']],
  'identity/activation.service.ts': [['activation.sealedCode']],
  'identity/factor.repository.ts': [['auth_factor.sealedSecret']],
  'identity/password.service.ts': [['password.hash']],
  'identity/provider-link.repository.ts': [
    ['provider_link.sealedProof'],
    ['provider_link.sealedProof'],
  ],
  'identity/social-step.repository.ts': [['social_step.sealedTerms']],
  'identity/tickets.ts': [NOT_STORED],
  'pages/hosted/account/codes-cookie.ts': [NOT_STORED],
  'platform/outbox/message-queue.ts': [['queued_mail.sealedMessage']],
  'session/oauth-record.repository.ts': [['oauth_record.sealedPayload']],
  'session/session.service.ts': [['session.sealedToken']],
  'session/signing-keys.ts': [['signing_key.sealedKey']],
  'tenant/provider-credentials.ts': [['tenant.providers', 'app.providers']],
};

/** How often each file has it, outside the code of the keys themselves. */
function countsOf(pattern) {
  const paths = readdirSync(src, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /^(?!platform\/crypto\/).*\.ts$/.test(path));
  return Object.fromEntries(
    paths.flatMap((path) => {
      const found = readFileSync(new URL(path, src), 'utf8').match(pattern);
      return found ? [[path, found.length]] : [];
    }),
  );
}

describe('a rotation of the master key', () => {
  it('has heard of every call that seals', () => {
    expect(countsOf(/\.seal\(/g)).toEqual(
      Object.fromEntries(
        Object.entries(calls).map(([path, { length }]) => [path, length]),
      ),
    );
  });

  it('covers the columns that they write', () => {
    expect(
      new Set(sealedColumns.map(({ table, column }) => `${table}.${column}`)),
    ).toEqual(new Set(Object.values(calls).flat(2)));
  });

  // A fingerprint cannot be made anew, so nothing that must last may rest on one.
  it('loses only fingerprints that soon expire', () => {
    expect(countsOf(/\.fingerprint\(/g)).toEqual({
      'api/oidc/provider-settings.ts': 1,
      'flows/caller/check-password.ts': 1,
    });
  });
});
