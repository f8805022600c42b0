import type { LinkView } from '../../../flows/federation/read-provider-links.js';
import type { JsonObject } from '../../../platform/input/json.js';
import type { ProviderTokens } from '../../../platform/social/provider.js';
import { inSeconds } from '../../../platform/time.js';
import { theirName } from '../enterprise/providers.js';

interface ProviderSubject {
  provider: string;
  uid: string;
}

interface OmniAuthCredentials {
  token?: string;
  refresh_token?: string;
  /** In seconds since 1970. */
  expires_at?: number;
}

export interface IdentityDocument extends ProviderSubject {
  /** In the layout of OmniAuth, the library that Userms uses. */
  oauth_hash: ProviderSubject & {
    info: JsonObject;
    credentials: OmniAuthCredentials;
    extra: { raw_info: JsonObject };
  };
}

export interface IdentityHit {
  provider: string;
  info: Record<string, string | null | undefined>;
}

export function presentIdentity({ proof }: LinkView): IdentityDocument {
  const { profile } = proof;
  const subject = { provider: theirName(proof.provider), uid: proof.subject };
  return {
    ...subject,
    oauth_hash: {
      ...subject,
      info: {
        nickname: profile.nickname ?? null,
        name: profile.name ?? null,
        first_name: profile.givenName ?? null,
        last_name: profile.familyName ?? null,
        email: proof.email,
        image: profile.picture ?? null,
        // No provider is asked for these, but clients may read them.
        location: null,
        description: null,
        urls: {},
      },
      credentials: presentTokens(proof.tokens),
      extra: { raw_info: proof.original },
    },
  };
}

/** Search results use other names for the fields, and for the Google provider. */
export function presentIdentityHit({
  proof: { provider, email, profile },
}: LinkView): IdentityHit {
  return {
    provider: provider === 'google' ? provider : theirName(provider),
    info: {
      email,
      'First Name': profile.givenName ?? null,
      'Last Name': profile.familyName ?? null,
      birth: profile.birthdate,
    },
  };
}

function presentTokens({
  accessToken,
  refreshToken,
  expiresAt,
}: ProviderTokens): OmniAuthCredentials {
  return {
    token: accessToken,
    refresh_token: refreshToken,
    expires_at: expiresAt && inSeconds(expiresAt),
  };
}
