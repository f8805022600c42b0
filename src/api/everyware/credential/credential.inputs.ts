import { CredentialChange } from '../../../identity/credential.js';
import type { Id } from '../../../platform/crypto/id.js';
import {
  Choice,
  Ignores,
  Ref,
  Secret,
} from '../../../platform/input/fields.js';
import {
  EntityInput,
  ExpirationDate,
  isEnabled,
  Line,
  type Status,
  StatusField,
} from '../fields.js';
import { ListQuery, SortParam } from '../listing.js';

const credentialKinds = ['PASSWORD', 'API_KEY'] as const;
export type CredentialKind = (typeof credentialKinds)[number];

class CredentialInput extends EntityInput {
  /** Everyware takes `credentialStatus` and shows `status`, so both are accepted. */
  @StatusField()
  credentialStatus?: Status | null;

  @StatusField()
  status?: Status | null;

  @ExpirationDate()
  expirationDate?: string | null;

  @Secret({ prompt: 'Password', nullable: true })
  credentialKey?: string | null;
}

export function credentialChangeIn({
  credentialStatus,
  status,
  expirationDate,
}: CredentialInput): CredentialChange {
  return {
    enabled: isEnabled(credentialStatus ?? status),
    expiresAt: expirationDate,
  };
}

export class NewCredential extends CredentialInput {
  @Choice(credentialKinds, { prompt: 'Type' })
  credentialType!: CredentialKind;
}

export class CredentialCreator extends NewCredential {
  @Ref({ prompt: 'User' })
  userId!: Id;
}

/** The body for a route whose path already names the user. */
@Ignores('userId')
export class UserCredentialCreator extends NewCredential {}

@Ignores(
  'loginFailures',
  'firstLoginFailure',
  'loginFailuresReset',
  'lockoutReset',
)
export class CredentialUpdate extends CredentialInput {
  @Line()
  userId?: string | null;

  @Line()
  credentialType?: string | null;
}

@Ignores('type')
export class PasswordReset {
  @Secret({ prompt: 'New password' })
  newPassword!: string;
}

export class PasswordChange extends PasswordReset {
  @Secret({ prompt: 'Current password' })
  currentPassword!: string;
}

export const credentialSortKeys = {
  id: 'createdAt',
  createdOn: 'createdAt',
  modifiedOn: 'modifiedAt',
  expirationDate: 'expiresAt',
  credentialType: 'type',
  status: 'enabled',
} as const;

export class CredentialQuery extends ListQuery {
  @Ref({ prompt: 'User', optional: true })
  userId?: Id;

  @SortParam(credentialSortKeys)
  sortParam?: keyof typeof credentialSortKeys;
}
