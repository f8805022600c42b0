import type { Id } from '../../platform/crypto/id.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';

// Several routes name no app or user, and mean that of the key.

export function ownAppId({ credential, appId }: Caller): Id {
  if (credential.kind === 'app-key' && appId) return appId;
  throw new Problem(
    'forbidden',
    'Send an application key or a trusted application key.',
  );
}

export function ownUserId({ userId }: Caller): Id {
  if (userId) return userId;
  throw new Problem('forbidden', "Send an application user's key.");
}

export function actorTypeOf({
  userId,
  poolId,
  path,
}: Caller): 'app' | 'operator' | 'userInApp' {
  if (!userId) return 'app';
  return poolId === tenantAt(path) ? 'operator' : 'userInApp';
}
