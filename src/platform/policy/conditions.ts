import type { Id } from '../crypto/id.js';
import type { Caller, Credential } from './caller.js';
import { OAuthScope } from './oauth-scope.js';
import { implies, type Privilege } from './privileges.js';
import {
  contains,
  parentOf,
  type Power,
  type TenantOrPool,
} from './tenant-path.js';

/** What an action is aimed at. */
export interface Target extends TenantOrPool {
  userId?: Id;
  appId?: Id | null;
  groupId?: Id;
  sessionId?: Id;
  /** The powers that the action would grant, or would let the caller obtain. */
  powers?: Power[];
}

export type Condition = (caller: Caller, target: Target) => boolean;

export const either =
  (...conditions: Condition[]): Condition =>
  (caller, target) =>
    conditions.some((condition) => condition(caller, target));

export const both =
  (...conditions: Condition[]): Condition =>
  (caller, target) =>
    conditions.every((condition) => condition(caller, target));

export const holds =
  (privilege: Privilege): Condition =>
  (caller, target) =>
    caller.powers.some(
      (power) => implies(power.privilege, privilege) && contains(power, target),
    );

/**
 * The privilege is held over the target's parent, so that nobody removes the tenant
 * that their own privilege is on.
 */
export const holdsAbove =
  (privilege: Privilege): Condition =>
  (caller, { path }) =>
    holds(privilege)(caller, { path: parentOf(path) });

export const holdsAnywhere =
  (privilege: Privilege): Condition =>
  (caller) =>
    caller.powers.some((power) => implies(power.privilege, privilege));

export const isUnlimited: Condition = (caller) => caller.limits === null;

/**
 * Prevents privilege escalation: the caller must already have every power that the
 * target has. A key with limits fails this for any power, since it could use that
 * power to escape its limits.
 */
export const outranks: Condition = (caller, { powers = [] }) =>
  powers.every(
    (power) =>
      isUnlimited(caller, power) && holds(power.privilege)(caller, power),
  );

export const presents =
  (...kinds: Credential['kind'][]): Condition =>
  (caller) =>
    kinds.includes(caller.credential.kind);

export const isKnown: Condition = (caller) => caller.credential.kind !== 'none';

export const isUser: Condition = (caller) => caller.userId !== null;

export const targetHasNoPowers: Condition = (_caller, { powers }) =>
  powers?.length === 0;

export const isUnshared: Condition = (caller) => caller.actorId === null;

/** A shared key acts for its grantor within a role, so it is not the grantor. */
export const isSelf: Condition = (caller, target) =>
  caller.userId === target.userId && isUnshared(caller, target);

export const hasAllPrivileges: Condition = (caller) =>
  !caller.limits?.privileges;

/** True of every caller but an OAuth token that lacks this scope. */
export const hasScope =
  (name: OAuthScope): Condition =>
  ({ oauthScope }) =>
    oauthScope?.includes(name) ?? true;

export const isOwnSession: Condition = ({ credential }, { sessionId }) =>
  credential.kind === 'session' && credential.id === sessionId;

export const isMember: Condition = (caller, { groupId }) =>
  caller.groups.some(({ id }) => id === groupId);

export const isOwnApp: Condition = (caller, target) =>
  caller.credential.kind === 'app-key' && caller.appId === target.appId;

export const isAppToken: Condition = ({ credential }) =>
  credential.kind === 'app-key' && credential.grade === 'token';

export const isOwnSecretKey: Condition = (caller, target) =>
  caller.credential.kind === 'app-key' &&
  caller.credential.grade === 'secret' &&
  caller.appId === target.appId;
