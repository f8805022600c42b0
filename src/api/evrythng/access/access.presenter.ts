import type { ShareView } from '../../../flows/access/manage-shares.js';
import type { Id } from '../../../platform/crypto/id.js';
import { actorOf, type Caller } from '../../../platform/policy/caller.js';
import { lineageOf, tenantAt } from '../../../platform/policy/tenant-path.js';
import { actorTypeOf, ownUserId } from '../actor.js';
import { BASE_ROLE } from '../role/built-in-roles.js';

interface ProjectAndApp {
  project: Id;
  app?: Id;
}

export interface AccessDocument extends ProjectAndApp {
  id?: Id;
  user: Id;
  actor: Id;
  role: string;
  customFields?: { email: string };
  apiKey?: string;
}

export interface KeyDocument extends Partial<ProjectAndApp> {
  account: Id;
  actor: { type: string; id: Id | null };
  /** The user for whom the key acts. */
  user?: Id;
}

/** What `GET /access` says about the caller's key. */
export function keyDocument(caller: Caller): KeyDocument {
  const actor = { type: actorTypeOf(caller), id: actorOf(caller) };
  const own = tenantAt(caller.path);
  if (actor.type === 'operator') return { account: own, actor };
  return {
    account: lineageOf(caller.path).at(-2) ?? own,
    actor,
    ...projectAndAppOf(caller),
    user: caller.userId ?? undefined,
  };
}

export function ownAccess(caller: Caller, apiKey?: string): AccessDocument {
  const user = ownUserId(caller);
  return {
    id: ownAccessId(caller),
    ...projectAndAppOf(caller),
    user,
    actor: user,
    role: caller.roles[0]?.id ?? BASE_ROLE,
    apiKey,
  };
}

export function ownAccessId({ credential }: Caller): Id | undefined {
  return 'id' in credential ? credential.id : undefined;
}

export function sharedAccess(
  caller: Caller,
  { share, key }: ShareView,
): AccessDocument {
  return {
    id: share.id,
    ...projectAndAppOf(caller),
    user: share.userId,
    actor: share.actorId,
    role: share.roleId,
    customFields: share.email ? { email: share.email } : undefined,
    apiKey: key,
  };
}

function projectAndAppOf({ path, appId }: Caller): ProjectAndApp {
  return { project: tenantAt(path), app: appId ?? undefined };
}
