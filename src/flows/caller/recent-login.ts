import { Problem } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { hasPassed } from '../../platform/time.js';
import { User } from '../../user/user.entity.js';

/**
 * Requires a recent login of users who change their own account in a way that
 * could take it over, or lead to a new login. A session that has been stolen or
 * left open must not be enough for that.
 */
export function checkRecentLogin(caller: Caller, user: User): void {
  if (isRecentEnough(caller, user)) return;
  throw new Problem(
    'login-too-old',
    'This needs a recent login. Log in again, then repeat it.',
  );
}

export function isRecentEnough(
  { credential, userId }: Caller,
  user: User,
): boolean {
  // Only a person has something to log in with again.
  if (userId !== user.id || user.kind !== 'person') return true;
  return (
    credential.kind === 'session' && !hasPassed(credential.freshUntil ?? 0)
  );
}
