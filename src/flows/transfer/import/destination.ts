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
  pool: Target;
  format: Format;
  /**
   * True if every user of the previous batch was new. The next batch then skips
   * most look-ups, and relies on the unique indexes to catch duplicates.
   */
  expectsNew: boolean;
}

/**
 * An imported user who is not in the pool yet, with the `User` row that will be
 * inserted.
 */
export interface UserToCreate {
  imported: ImportedUser;
  user: User;
}

export function userToCreateFrom(
  imported: ImportedUser,
  keepsId: boolean,
  { caller, pool }: Destination,
): UserToCreate {
  const { kind = 'person', status = 'active', expiresAt } = imported;
  const user = newUser(
    caller,
    pool,
    { kind, status, expiresAt },
    { ...imported.profile, nickname: nicknameOf(imported) },
  );
  const { createdAt = user.createdAt } = imported;
  const { activatedAt = status === 'pending' ? null : createdAt } = imported;
  const sourceId =
    imported.sourceId ?? (keepsId ? null : (imported.id ?? null));
  const history = {
    id: keepsId && imported.id ? imported.id : user.id,
    createdAt,
    modifiedAt: imported.modifiedAt ?? createdAt,
    activatedAt,
    lastSeenAt: imported.lastSeenAt ?? null,
    sourceId,
    sourceMark: sourceId === null ? null : sourceMarkOf(imported),
  } satisfies Partial<User>;
  return { imported, user: Object.assign(user, history) };
}
