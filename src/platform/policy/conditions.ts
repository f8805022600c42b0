import type { Id } from '../crypto/id.js';
import type { Caller, Credential } from './caller.js';
import { contains, parentOf, type Place, type Power } from './place.js';
import { implies, type Privilege } from './privileges.js';

/** What an action is aimed at. */
export interface Target extends Place {
  userId?: Id;
  appId?: Id | null;
  /** The powers that the action would hand over, or put within reach. */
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
  (caller, place) =>
    caller.powers.some(
      (power) => implies(power.privilege, privilege) && contains(power, place),
    );

/** Held over the target's parent, so that nobody removes their own ground. */
export const holdsAbove =
  (privilege: Privilege): Condition =>
  (caller, { path }) =>
    holds(privilege)(caller, { path: parentOf(path) });

export const holdsAnywhere =
  (privilege: Privilege): Condition =>
  (caller) =>
    caller.powers.some((power) => implies(power.privilege, privilege));

/** Nobody climbs: the caller already has every power that the target has. */
export const outranks: Condition = (caller, { powers = [] }) =>
  powers.every((power) => holds(power.privilege)(caller, power));

export const presents =
  (...kinds: Credential['kind'][]): Condition =>
  (caller) =>
    kinds.includes(caller.credential.kind);

export const isKnown: Condition = (caller) => caller.credential.kind !== 'none';

export const isSelf: Condition = (caller, target) =>
  caller.userId === target.userId;

export const isOwnApp: Condition = (caller, target) =>
  caller.credential.kind === 'app-key' && caller.appId === target.appId;
