import { Environment } from '../config/environment.js';
import type { JsonObject } from '../input/json.js';

export interface ProviderUrls {
  authorize: string;
  token: string;
  profile: string;
}

/** What a provider says about someone, under our names. Nothing in it has been checked. */
export interface ProviderClaims {
  subject: unknown;
  email?: unknown;
  /** Only `true` counts. */
  emailVerified?: unknown;
  /** Whether the provider also runs that mailbox, and so knows who has it today. */
  hostsEmail?: boolean;
  /** Fields of a user's profile. */
  profile: Record<string, unknown>;
}

/** Reads JSON with the person's access token. */
export type Read = (url: string) => Promise<unknown>;

/** All that sets one OAuth 2.0 provider apart. */
export interface Provider {
  title: string;
  /** From the server's settings, so that no tenant chooses whom the server calls. */
  urls(env: Environment): ProviderUrls;
  scope: string[];
  takesPkce: boolean;
  /** Whether the client's secret goes in a Basic header, and not in the body. */
  wantsBasicAuth?: boolean;
  /** Matches the URLs of its profile pictures, if those expire. */
  expiringPicture?: RegExp;
  /** For a profile that takes more than a GET of its URL. */
  readProfile?(read: Read, url: string): Promise<unknown>;
  interpret(profile: JsonObject): ProviderClaims;
}

/** A URL that the operator may replace. Without a final slash. */
export function urlSetting(
  env: Environment,
  name: string,
  usual: string,
): string {
  const url = env.url(
    name,
    usual,
    ({ protocol, search, hash, username }) =>
      /^https?:$/.test(protocol) && !(search + hash + username),
  );
  return url?.href.replace(/\/$/, '') ?? usual;
}

/** The settings `<prefix>_AUTHORIZE_URL`, `_TOKEN_URL` and `_PROFILE_URL`. */
export function urlSettings(
  prefix: string,
  usual: ProviderUrls,
): Provider['urls'] {
  return (env) => ({
    authorize: urlSetting(env, `${prefix}_AUTHORIZE_URL`, usual.authorize),
    token: urlSetting(env, `${prefix}_TOKEN_URL`, usual.token),
    profile: urlSetting(env, `${prefix}_PROFILE_URL`, usual.profile),
  });
}

/** For a provider that answers with the standard claims of OpenID Connect. */
export function fromClaims(claims: JsonObject): ProviderClaims {
  const { name, picture, locale } = claims;
  return {
    subject: claims.sub,
    email: claims.email,
    // Some send the flag as a string.
    emailVerified:
      claims.email_verified === true || claims.email_verified === 'true',
    profile: {
      name,
      givenName: claims.given_name,
      middleName: claims.middle_name,
      familyName: claims.family_name,
      picture,
      locale,
    },
  };
}

/** An app's client credentials at a provider. */
export interface ProviderClient {
  clientId: string;
  clientSecret: string;
}

export interface ProviderTokens {
  accessToken?: string;
  refreshToken?: string;
  expiresAt?: number;
}

/** What a login has got from a provider. */
export interface ProviderAnswer {
  /** In the provider's own format. */
  profile: unknown;
  tokens: ProviderTokens;
}
