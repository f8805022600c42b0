import type { CredentialView } from '../../../flows/credentials/manage-credentials.js';
import type { Id } from '../../../platform/crypto/id.js';
import { iso } from '../../../platform/time.js';
import { type EntityDocument, presentEntity } from '../entity.js';
import { type Status, statusOf } from '../fields.js';
import type { CredentialKind } from './credential.inputs.js';

export interface CredentialDocument extends EntityDocument {
  userId: Id;
  credentialType: CredentialKind;
  status: Status;
  expirationDate?: string;
  loginFailures: number;
  loginFailuresReset?: string;
  lockoutReset?: string;
  /** A new API key. It is shown only in the response that creates it. */
  credentialKey?: string;
}

export function presentCredential(
  view: CredentialView & { key?: string },
): CredentialDocument {
  const { credential, owner, failures, blockedUntil, key } = view;
  return {
    ...presentEntity('credential', owner.tenantId, credential),
    userId: owner.id,
    credentialType: credential.type === 'password' ? 'PASSWORD' : 'API_KEY',
    status: statusOf(credential.enabled),
    expirationDate: iso(credential.expiresAt) ?? undefined,
    loginFailures: failures?.count ?? 0,
    loginFailuresReset: failures ? iso(failures.forgottenAt) : undefined,
    lockoutReset: iso(blockedUntil) ?? undefined,
    credentialKey: key,
  };
}
