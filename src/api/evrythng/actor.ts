import type { Id } from '../../platform/crypto/id.js';
import { Problem } from '../../platform/errors/problem.js';
import type { Caller } from '../../platform/policy/caller.js';
import { can } from '../../platform/policy/can.js';
import { tenantAt } from '../../platform/policy/tenant-path.js';

// Several routes name no app or user, and mean the one whose key is calling.

export function ownAppId(caller: Caller): Id {
  if (can(caller, 'caller.act-as-app') && caller.appId) return caller.appId;
  throw new Problem(
    'forbidden',
    'Send an application key or a trusted application key.',
  );
}

export function ownUserId(caller: Caller): Id {
  if (can(caller, 'caller.act-as-user') && caller.userId) return caller.userId;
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
