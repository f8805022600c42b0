import type { ProviderProof } from '../../identity/provider-proof.js';
import { providers } from '../../platform/social/providers/index.js';
import type { User } from '../../user/user.entity.js';

/**
 * The URL to replace a user's picture with, if theirs is one of this provider's that expire.
 * `last` is what the provider said at the login before. An imported link has no such
 * profile, and an old one may have a later picture than the user, so the URL's form counts too.
 */
export function renewedPicture(
  { picture }: User,
  { provider, profile }: ProviderProof,
  last: ProviderProof | undefined,
): string | undefined {
  const { expiringPicture } = providers[provider];
  if (!expiringPicture || !picture || picture === profile.picture)
    return undefined;
  const isProviders =
    picture === last?.profile.picture || expiringPicture.test(picture);
  return isProviders ? (profile.picture ?? undefined) : undefined;
}
