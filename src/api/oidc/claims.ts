import type { AccountClaims } from 'oidc-provider';
import { isMultiFactor } from '../../flows/oauth/browser-logins.js';
import { Identity, primaryOf } from '../../identity/identity.entity.js';
import { inSeconds } from '../../platform/time.js';
import { Session } from '../../session/session.entity.js';
import { User } from '../../user/user.entity.js';

/** The provider releases only the claims of the scopes that were granted. */
export const claimsByScope = {
  openid: ['sub', 'amr', 'auth_time'],
  profile: [
    'name',
    'given_name',
    'middle_name',
    'family_name',
    'nickname',
    'preferred_username',
    'picture',
    'gender',
    'birthdate',
    'zoneinfo',
    'locale',
    'updated_at',
  ],
  email: ['email', 'email_verified'],
  phone: ['phone_number', 'phone_number_verified'],
  address: ['address'],
  roles: ['roles', 'roles_truncated'],
  groups: ['groups', 'groups_truncated'],
};

export function claimsOf(user: User, identities: Identity[]): AccountClaims {
  const email = primaryOf(identities, 'email');
  const phone = primaryOf(identities, 'phone');
  const { address } = user;
  return {
    sub: user.id,
    ...withValues({
      name:
        user.name ??
        ([user.givenName, user.familyName].filter(Boolean).join(' ') ||
          user.nickname),
      given_name: user.givenName,
      middle_name: user.middleName,
      family_name: user.familyName,
      nickname: user.nickname,
      preferred_username: primaryOf(identities, 'username')?.value,
      picture: user.picture,
      gender: user.gender,
      birthdate: user.birthdate,
      zoneinfo: user.zoneinfo,
      locale: user.locale,
      updated_at: inSeconds(user.modifiedAt),
      email: email?.value,
      email_verified: email && email.verifiedAt !== null,
      phone_number: phone?.value,
      phone_number_verified: phone && phone.verifiedAt !== null,
      address:
        address &&
        withValues({
          street_address: address.streetAddress?.join('\n'),
          locality: address.locality,
          region: address.region,
          postal_code: address.postalCode,
          country: address.country,
        }),
    }),
  };
}

/** RFC 8176's names for login methods. It has none for a social login or an activation code. */
const amr: Partial<Record<string, string>> = {
  password: 'pwd',
  totp: 'otp',
  'recovery-code': 'otp',
  passkey: 'pop',
};

export function amrOf(session: Session): string[] {
  return [
    ...session.methods.map((method) => amr[method] ?? method),
    ...(isMultiFactor(session) ? ['mfa'] : []),
  ];
}

/** A claim that has no value is left out, not null. */
function withValues(claims: object): object {
  return Object.fromEntries(
    Object.entries(claims).filter(
      ([, value]) => value !== null && value !== undefined,
    ),
  );
}
