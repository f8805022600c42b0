import { App } from '../../../app/app.entity.js';
import type { Caller } from '../../../platform/policy/caller.js';
import type { Target } from '../../../platform/policy/conditions.js';
import { User } from '../../../user/user.entity.js';
import { newUser } from '../../../user/user.service.js';
import type { Format } from './formats/format.js';
import {
  type ImportedUser,
  nicknameOf,
  sourceMarkOf,
} from './imported-user.js';

/** Who imports, and into which app's pool. */
export interface Destination {
  caller: Caller;
  app: App;
  home: Target;
  format: Format;
  /** All of the last batch were new. So the next is not looked up first, and the unique indexes object. */
  expectsNew: boolean;
}

/** A newcomer who has been found to be new, and has their id. */
export interface Arrival {
  newcomer: ImportedUser;
  user: User;
}

export function arrivalOf(
  newcomer: ImportedUser,
  keepsId: boolean,
  { caller, home }: Destination,
): Arrival {
  const { kind = 'person', status = 'active', expiresAt } = newcomer;
  const user = newUser(
    caller,
    home,
    { kind, status, expiresAt },
    { ...newcomer.profile, nickname: nicknameOf(newcomer) },
  );
  const { createdAt = user.createdAt } = newcomer;
  const { activatedAt = status === 'pending' ? null : createdAt } = newcomer;
  const sourceId =
    newcomer.sourceId ?? (keepsId ? null : (newcomer.id ?? null));
  const history = {
    id: keepsId && newcomer.id ? newcomer.id : user.id,
    createdAt,
    modifiedAt: newcomer.modifiedAt ?? createdAt,
    activatedAt,
    lastSeenAt: newcomer.lastSeenAt ?? null,
    sourceId,
    sourceMark: sourceId === null ? null : sourceMarkOf(newcomer),
  } satisfies Partial<User>;
  return { newcomer, user: Object.assign(user, history) };
}
