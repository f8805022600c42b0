import { builtInPrivileges, isBuiltIn } from './privileges.js';

/** The scopes that an OAuth client may ask for, each with its text for the consent page. */
export const oauthScopes = {
  openid: 'Know who you are.',
  profile: 'See your name, picture and other profile details.',
  email: 'See your e-mail address.',
  phone: 'See your phone number.',
  address: 'See your postal address.',
  roles: 'See the names of your roles.',
  groups: 'See the names of your groups.',
  permissions: 'See and use your roles and permissions in apps.',
  ...builtInPrivileges,
  full: 'Do all that you can do, and manage your account.',
} as const;

export type OAuthScope = keyof typeof oauthScopes;

export function isOAuthScope(name: string): name is OAuthScope {
  return Object.hasOwn(oauthScopes, name);
}

/** Every name in a `scope` parameter, a resource server's scopes and unknown ones included. */
export function namesIn(text: unknown): string[] {
  const names = typeof text === 'string' ? text.split(' ') : [];
  return [...new Set(names)].filter(Boolean);
}

/** Hallpass's own scopes in a `scope` parameter. */
export function scopesIn(text: unknown): OAuthScope[] {
  return namesIn(text).filter(isOAuthScope);
}

/** Whether the scope does more than release claims: it lets a token use Hallpass's own API. */
export function grantsAccess(name: string): boolean {
  return name === 'permissions' || (isOAuthScope(name) && passesOnPowers(name));
}

/**
 * A third party may not have `full`, with which it could make itself a key that
 * outlives the user's consent.
 */
export function scopesFor({
  thirdParty,
}: {
  thirdParty: boolean;
}): OAuthScope[] {
  return Object.keys(oauthScopes)
    .filter(isOAuthScope)
    .filter((name) => !thirdParty || name !== 'full');
}

/** Whether a token of this scope would carry any built-in privilege that its user has. */
export function passesOnPowers(name: OAuthScope): boolean {
  return name === 'full' || isBuiltIn(name);
}

/** An app may have been asking for these since before Hallpass knew them, and must go on working. */
export function wasOnceIgnored(name: string): boolean {
  return name === 'roles' || name === 'groups';
}
