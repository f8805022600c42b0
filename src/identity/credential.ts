import type { Id } from '../platform/crypto/id.js';
import { PageRequest } from '../platform/database/paging.js';
import { Authored } from '../platform/database/versioned.js';
import { Choice, Flag, Ref } from '../platform/input/fields.js';
import { Time } from '../platform/input/time-field.js';

export const credentialTypes = ['password', 'api-key'] as const;
export type CredentialType = (typeof credentialTypes)[number];

/** What a password and an API key have in common. It holds no secret. */
export interface CredentialFields extends Authored {
  userId: Id;
  /** A disabled credential is kept, but nobody can log in with it. */
  enabled: boolean;
  expiresAt: number | null;
}

export interface StoredCredential extends CredentialFields {
  type: CredentialType;
}

export class CredentialChange {
  @Flag({ prompt: 'Enabled', optional: true })
  enabled?: boolean;

  @Time({ prompt: 'Expires at', nullable: true })
  expiresAt?: string | null;
}

const credentialOrders = [
  'createdAt',
  'modifiedAt',
  'expiresAt',
  'enabled',
  'type',
] as const;

export class CredentialSearch extends PageRequest {
  @Ref({ prompt: 'User', optional: true })
  user?: Id;

  @Ref({ prompt: 'Pool', optional: true })
  pool?: Id;

  @Choice(credentialTypes, { prompt: 'Type', optional: true })
  type?: CredentialType;

  @Choice(credentialOrders, {
    prompt: 'Sort by',
    optional: true,
    unlisted: true,
  })
  sort?: (typeof credentialOrders)[number];

  @Flag({ prompt: 'In reverse order', optional: true, unlisted: true })
  reverse?: boolean;
}
