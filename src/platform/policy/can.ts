import { Problem } from '../errors/problem.js';
import type { Caller } from './caller.js';
import {
  both,
  type Condition,
  either,
  hasAllPrivileges,
  hasScope,
  holds,
  holdsAbove,
  holdsAnywhere,
  isAppToken,
  isKnown,
  isMember,
  isOwnApp,
  isOwnSecretKey,
  isOwnSession,
  isSelf,
  isUnlimited,
  isUnshared,
  isUser,
  outranks,
  presents,
  type Target,
  targetHasNoPowers,
} from './conditions.js';
import { ruleFor } from './path-rule.js';

const managesUser = both(holds('write-users'), outranks);
const managesAccess = both(holds('write-access'), outranks);
const managesLogins = both(managesUser, isUnshared);
const listsLogins = both(holdsAnywhere('write-users'), isUnshared);
const ownsAccount = both(isSelf, isUnlimited);
const controlsLogins = either(ownsAccount, managesLogins);
/**
 * Setting a password or an address leads to a login without a key's limits, so a
 * limited key may not do it. A client-credentials token may, since it has the
 * secret key's rights.
 */
const setsCredentials = both(managesLogins, either(isUnlimited, isAppToken));

/**
 * Every action, and who may take it. A flow may still refuse an allowed action for
 * the state of things, such as a login that is too old or a last second factor.
 */
const rules = {
  'caller.read': isKnown,
  /** These are for routes that name no app, user or session, and mean the caller's own. */
  'caller.act-as-app': presents('app-key'),
  'caller.act-as-user': isUser,
  'caller.log-out': presents('session'),
  /** Logging users in under the app's rate limit, in place of the address's. */
  'caller.act-as-app-server': both(
    presents('app-key'),
    holdsAnywhere('write-users'),
  ),

  'tenant.list': holdsAnywhere('read-tenants'),
  'tenant.read': holds('read-tenants'),
  'tenant.create': holds('write-tenants'),
  'tenant.update': holds('write-tenants'),
  'tenant.set-expiry': holdsAbove('write-tenants'),
  'tenant.delete': holdsAbove('write-tenants'),
  'tenant.purge': holdsAbove('admin'),

  'pool.read': holds('read-apps'),
  'pool.update': holds('write-apps'),
  'pool.update-staff': holds('admin'),

  'app.list': holdsAnywhere('read-apps'),
  'app.read': either(isOwnApp, holds('read-apps')),
  'app.create': holds('write-apps'),
  'app.update': holds('write-apps'),
  /** Changing only an app's name, description, metadata or callback URL. */
  'app.describe': either(isOwnSecretKey, holds('write-apps')),
  /** Naming a URL that is given the logins of a pool's users. */
  'app.receive-logins': both(holds('write-users'), isUnlimited),
  /** An app deleting itself, with its users. */
  'app.retire': isOwnSecretKey,
  'app.delete': holds('write-apps'),
  'app.purge': holds('admin'),
  'app.manage-keys': both(holds('write-apps'), outranks),
  /** This also covers setting the base rules, which apply to users without a role. */
  'app.set-default-role': both(holds('write-apps'), holds('write-access')),
  /** Giving an app's own tokens the scopes of an API. */
  'app.set-api-scopes': both(holds('write-apps'), holds('write-access')),
  /** Declared claims disclose users' data, and decide which attributes users may edit. */
  'app.set-claims': both(holds('write-apps'), holds('write-users')),

  'resource-server.list': holdsAnywhere('read-apps'),
  'resource-server.read': holds('read-apps'),
  'resource-server.manage': holds('write-apps'),

  'user.list': holdsAnywhere('read-users'),
  'user.read': either(both(isSelf, hasScope('profile')), holds('read-users')),
  /**
   * Reading all of a user's document. Without this, a token's scope says which
   * parts are shown.
   */
  'user.read-whole': either(hasScope('full'), holds('read-users')),
  'user.read-access': either(
    both(isSelf, hasScope('full')),
    holds('write-users'),
    holds('write-access'),
  ),
  'user.create': holds('write-users'),
  'user.create-with-password': managesLogins,
  /** An import brings passwords, and says which addresses are verified. */
  'user.import': setsCredentials,
  'user.export-all': both(holds('write-users'), isUnshared),
  /** Exporting users with their password hashes and second factors. */
  'user.export-secrets': both(holds('admin'), isUnlimited, outranks),
  'user.update': either(both(isSelf, hasAllPrivileges), managesUser),
  /** Writing an attribute that an app maps to a claim, in a user whom the caller may create or update. */
  'user.set-mapped-attributes': holds('write-users'),
  'user.set-status': managesUser,
  'user.delete': either(ownsAccount, managesUser),
  'user.manage-credentials': controlsLogins,
  /** Setting a password, and adding or promoting an identity. */
  'user.set-way-in': either(ownsAccount, setsCredentials),
  /** Making an API key, an access token or a one-time token. */
  'user.mint': both(controlsLogins, isUnlimited),
  /**
   * An external user cannot log in otherwise, so a restricted key may make a token
   * for one.
   */
  'user.mint-external': managesLogins,
  /** Saying that an address is the user's, with no proof. */
  'user.vouch': setsCredentials,
  /** Setting a password without knowing the present one. */
  'user.reset-password': setsCredentials,
  /**
   * An activation code opens a session, so reading it needs the same rights as
   * making a token.
   */
  'user.read-activation': both(managesLogins, isUnlimited),
  /** The tokens that a social provider gave for the user. */
  'user.read-provider-tokens': both(controlsLogins, isUnlimited),
  /** Using a mailed link without giving the account's password. */
  'user.confirm-as-owner': both(presents('session'), isSelf),
  'user.set-privileges': managesAccess,
  'user.read-log': either(both(isSelf, hasAllPrivileges), holds('read-log')),
  /** Allowed to whoever may read every part of the export. */
  'user.export': either(ownsAccount, both(managesLogins, holds('read-log'))),

  /** Only the user may add a factor, since a manager who added one could log in with it. */
  'factor.add': ownsAccount,
  'consent.give': ownsAccount,

  'credential.list': listsLogins,
  'credential.manage': managesLogins,

  'role.list': holdsAnywhere('read-users'),
  'role.read': holds('read-users'),
  'role.create': holds('write-access'),
  'role.manage': managesAccess,

  'group.list': holdsAnywhere('read-users'),
  'group.read': either(isMember, holds('read-users')),
  'group.read-access': holds('write-access'),
  'group.read-members': holds('read-users'),
  'group.create': holds('write-access'),
  'group.manage': managesAccess,

  'share.manage': controlsLogins,
  'share.create': ownsAccount,
  /** The target's powers are those of the role. */
  'share.lend': both(ownsAccount, outranks),
  /** The target is the user who was lent the role. */
  'share.read-key': ownsAccount,

  'access.check': holdsAnywhere('read-users'),
  /** The target is where the token that is asked about belongs. */
  'access.check-on': holds('read-users'),

  /** The target is where the token belongs, and the app that it was issued to. */
  'token.introspect': either(isOwnApp, holds('read-users')),

  'log.list': holdsAnywhere('read-log'),
  'log.read': holds('read-log'),

  'session.list': listsLogins,
  'session.open': presents('password', 'api-key'),
  /**
   * Sending a social login to a URL of an app. Whoever may change the app's URLs
   * could receive it, so the user must have no built-in privilege.
   */
  'session.send-to-app': targetHasNoPowers,
  'session.manage': either(isOwnSession, controlsLogins),
} satisfies Record<string, Condition>;

export type Action = keyof typeof rules;

/** The target of actions that concern no single thing, such as opening a list. */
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

/**
 * A key with path rules may make only the requests that they allow, to Hallpass or
 * to an app. A shared key is exempt here, since its rules are its role's, which are
 * only about apps. Any key may read its own session, and log out.
 */
export function canRequest(
  { limits, actorId }: Caller,
  method: string,
  url: string,
): boolean {
  if (!limits?.rules || actorId || url === '/session/current') return true;
  return ruleFor(limits.rules, method, url) !== undefined;
}

export function authorizeRequest(
  caller: Caller,
  method: string,
  url: string,
): void {
  if (canRequest(caller, method, url)) return;
  throw new Problem(
    'forbidden',
    "None of this key's path rules allows this request.",
  );
}
