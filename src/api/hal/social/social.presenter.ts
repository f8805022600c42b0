import { App } from '../../../app/app.entity.js';
import {
  type Linked,
  NewLink,
} from '../../../flows/federation/link-provider.js';
import type {
  Links,
  LinkView,
} from '../../../flows/federation/read-provider-links.js';
import { NewSocialLogin } from '../../../flows/federation/social-login.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { ProviderClient } from '../../../platform/social/provider.js';
import {
  type ProviderName,
  providerNames,
  providers,
} from '../../../platform/social/providers/index.js';
import { iso } from '../../../platform/time.js';
import type { Resource } from '../hypermedia/resource.js';
import { link } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { presentIssued } from '../session/session.presenter.js';
import { userLink } from '../user/user-links.js';

export function callbackRouteOf(provider: ProviderName): string {
  return `/social-login/${provider}/callback`;
}

/** What a login page needs. The URLs are data: a browser opens them, and no client follows them. */
export function presentProviders(
  { id: app }: App,
  clients: Partial<Record<ProviderName, ProviderClient>>,
  publicUrl: PublicUrl,
): Resource {
  const usable = providerNames.filter((name) => clients[name]);
  return {
    href: withQuery('/social-login', { app }),
    title: 'Social login',
    data: {
      providers: usable.map((name) => ({
        name,
        title: providers[name].title,
        clientId: clients[name]?.clientId,
        startUrl: publicUrl.absolute(
          withQuery(`/social-login/${name}`, { app }),
        ),
        callbackUrl: publicUrl.absolute(callbackRouteOf(name)),
      })),
    },
    forms: [
      usable.length > 0 && {
        name: 'social-login',
        title: 'Log in with a code or a Facebook token',
        method: 'POST',
        href: '/social-login',
        input: NewSocialLogin,
        values: { app },
        hide: ['app'],
        isPublic: true,
      },
    ],
  };
}

export function presentLinks({
  user,
  target,
  links,
  unlinked,
  canLink,
}: Links): Resource {
  const href = paths.user(user.id, 'provider');
  return {
    href,
    title: 'Social providers',
    target,
    data: { providers: links.map(linkData), unlinked },
    lists: ['identity'],
    links: [
      userLink(user),
      ...links.map(({ identity, proof }) =>
        link(
          'identity',
          paths.user(user.id, 'identity', identity.id),
          providers[proof.provider].title,
        ),
      ),
    ],
    forms: [
      canLink && {
        name: 'link',
        title: 'Link a provider',
        method: 'POST',
        href,
        input: NewLink,
        needs: 'user.mint',
        needsRecentLoginOf: user,
      },
    ],
  };
}

export function presentLinked({ identity, issued }: Linked): Resource {
  const { id, userId, type, value } = identity;
  return {
    href: paths.user(userId, 'identity', id),
    title: 'Linked',
    data: { id, type, value, session: issued && presentIssued(issued).data },
  };
}

function linkData({ identity, proof }: LinkView): object {
  const { provider, subject, email, emailVerified, original, tokens } = proof;
  const { accessToken, refreshToken, expiresAt } = tokens;
  return {
    identity: identity.id,
    provider,
    subject,
    email,
    emailVerified,
    profile: original,
    tokens: {
      accessToken,
      refreshToken,
      expiresAt: expiresAt && iso(expiresAt),
    },
  };
}
