import type { Action } from '../../platform/policy/can.js';
import type { User } from '../../user/user.entity.js';

/** The action that a caller must be allowed, to issue tokens for this user. */
export function mintAction({ kind }: Pick<User, 'kind'>): Action {
  return kind === 'external' ? 'user.mint-external' : 'user.mint';
}
