import { Problem } from '../errors/problem.js';
import type { Caller } from './caller.js';
import {
  both,
  type Condition,
  either,
  holds,
  holdsAbove,
  holdsAnywhere,
  isKnown,
  isOwnApp,
  isSelf,
  outranks,
  presents,
  type Target,
} from './conditions.js';

const managesUser = both(holds('write-users'), outranks);
const selfOrManager = either(isSelf, managesUser);

/** Every action, and who may take it. There is no other permission check. */
const rules = {
  'caller.read': isKnown,

  'tenant.list': holdsAnywhere('read-tenants'),
  'tenant.read': holds('read-tenants'),
  'tenant.create': holds('write-tenants'),
  'tenant.update': holds('write-tenants'),
  'tenant.delete': holdsAbove('write-tenants'),
  'tenant.purge': holdsAbove('admin'),

  'pool.read': holds('read-apps'),
  'pool.update': holds('write-apps'),
  'pool.update-staff': holds('admin'),

  'app.list': holdsAnywhere('read-apps'),
  'app.read': either(isOwnApp, holds('read-apps')),
  'app.create': holds('write-apps'),
  'app.update': holds('write-apps'),
  'app.delete': holds('write-apps'),
  'app.purge': holds('admin'),
  'app.manage-keys': both(holds('write-apps'), outranks),

  'user.list': holdsAnywhere('read-users'),
  'user.read': either(isSelf, holds('read-users')),
  'user.read-access': either(
    isSelf,
    holds('write-users'),
    holds('write-access'),
  ),
  'user.create': holds('write-users'),
  'user.update': selfOrManager,
  'user.set-status': managesUser,
  'user.delete': selfOrManager,
  'user.manage-credentials': selfOrManager,
  /** Setting a password without knowing the present one. */
  'user.reset-password': managesUser,
  'user.set-privileges': both(holds('write-access'), outranks),

  'session.open': presents('password', 'api-key'),
  'session.manage': selfOrManager,
} satisfies Record<string, Condition>;

export type Action = keyof typeof rules;

/** For actions that concern no one thing, such as opening a list. */
const NOWHERE: Target = { path: '' };

export function can(
  caller: Caller,
  action: Action,
  target: Target = NOWHERE,
): boolean {
  return rules[action](caller, target);
}

export function authorize(
  caller: Caller,
  action: Action,
  target?: Target,
): void {
  if (can(caller, action, target)) return;
  throw new Problem(
    'forbidden',
    `Your privileges do not allow this (${action}). Ask an admin of the tenant.`,
  );
}
