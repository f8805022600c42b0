import type { SealedColumn } from '../../platform/crypto/key-rotation.js';
import { OWN_SCHEME } from '../../platform/crypto/password-hasher.js';
import { resealProviders } from '../../tenant/provider-credentials.js';

/**
 * Every column that is encrypted under the master key, except the
 * installation's proof. A column that is missing here becomes unreadable in a
 * rotation.
 */
export const sealedColumns: SealedColumn[] = [
  { table: 'signing_key', column: 'sealedKey', key: 'id' },
  { table: 'queued_mail', column: 'sealedMessage', key: 'id' },
  { table: 'tenant', column: 'providers', key: 'id', within: resealProviders },
  { table: 'app', column: 'providers', key: 'id', within: resealProviders },
  { table: 'app_key', column: 'sealedKey', key: 'id' },
  { table: 'share', column: 'sealedKey', key: 'id' },
  { table: 'provider_link', column: 'sealedProof', key: 'identityId' },
  { table: 'social_step', column: 'sealedTerms', key: 'tokenHash' },
  { table: 'activation', column: 'sealedCode', key: 'userId' },
  { table: 'auth_factor', column: 'sealedSecret', key: 'id' },
  { table: 'session', column: 'sealedToken', key: 'id' },
  { table: 'oauth_record', column: 'sealedPayload', key: 'tokenHash' },
  {
    table: 'password',
    column: 'hash',
    key: 'userId',
    only: `scheme <> '${OWN_SCHEME}'`,
  },
];
