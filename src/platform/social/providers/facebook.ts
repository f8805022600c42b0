import { Environment } from '../../config/environment.js';
import { objectIn } from '../../input/json.js';
import { type Provider, type ProviderUrls, urlSetting } from '../provider.js';

export interface FacebookUrls extends ProviderUrls {
  debugToken: string;
  /** The keys that sign Limited Login's tokens. */
  keys: string;
}

export const FACEBOOK_FIELDS = [
  'id',
  'name',
  'first_name',
  'middle_name',
  'last_name',
  'email',
  'birthday',
  'gender',
  'picture',
];

export function facebookUrls(env: Environment): FacebookUrls {
  const version =
    env.parsed(
      'FACEBOOK_GRAPH_VERSION',
      'a version such as v26.0',
      (text) => /^v\d+\.\d+$/.exec(text)?.[0],
    ) ?? 'v26.0';
  const site = urlSetting(env, 'FACEBOOK_URL', 'https://www.facebook.com');
  const graph = `${urlSetting(env, 'FACEBOOK_GRAPH_URL', 'https://graph.facebook.com')}/${version}`;
  const limited = urlSetting(
    env,
    'FACEBOOK_LIMITED_URL',
    'https://limited.facebook.com',
  );
  return {
    authorize: `${site}/${version}/dialog/oauth`,
    token: `${graph}/oauth/access_token`,
    profile: `${graph}/me`,
    debugToken: `${graph}/debug_token`,
    keys: `${limited}/.well-known/oauth/openid/jwks/`,
  };
}

export const facebook: Provider = {
  title: 'Facebook',
  urls: facebookUrls,
  // A birthday and a gender come too, where the app has been granted them.
  scope: ['public_profile', 'email'],
  // Facebook documents PKCE for its OpenID flow only.
  takesPkce: false,
  expiringPicture:
    /^https:\/\/[\w-]+\.(fbsbx|facebook)\.com\/platform\/profilepic\//,
  // No address counts as verified, since Facebook does not say.
  interpret: (user) => ({
    subject: user.id,
    email: user.email,
    profile: {
      name: user.name,
      givenName: user.first_name,
      middleName: user.middle_name,
      familyName: user.last_name,
      gender: user.gender,
      birthdate: birthdateIn(user.birthday),
      picture: objectIn(objectIn(user.picture).data).url,
    },
  }),
};

/** Facebook may also give only `MM/DD` or `YYYY`, which are no date. */
function birthdateIn(birthday: unknown): string | undefined {
  const full = /^(\d\d)\/(\d\d)\/(\d{4})$/;
  return typeof birthday === 'string' && full.test(birthday)
    ? birthday.replace(full, '$3-$1-$2')
    : undefined;
}
