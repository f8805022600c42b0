import { AppReference } from '../../../app/app-reference.js';
import type { Subject } from '../../../flows/caller/accounts.js';
import {
  type OneTime,
  OneTimeTerms,
} from '../../../flows/login/issue-tokens.js';
import type { Id } from '../../../platform/crypto/id.js';
import { Flag, Secret } from '../../../platform/input/fields.js';
import { iso, secondsUntil } from '../../../platform/time.js';
import { CarrierChoice } from '../../../session/session.inputs.js';
import type { IssuedSession } from '../../../session/session.service.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import { formPage, link } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';
import { presentIssued } from './session.presenter.js';

export class TokenExchange extends CarrierChoice {
  @Secret({ prompt: 'One-time token', control: 'text' })
  token!: string;

  @AppReference({ optional: true })
  client_id?: string;

  @Flag({ prompt: 'Activate a pending user', optional: true })
  activateUser?: boolean;
}

export const exchangeForm: Form = {
  name: 'exchange',
  title: 'Exchange a one-time token',
  method: 'POST',
  href: '/exchange-one-time-token',
  input: TokenExchange,
  isPublic: true,
};

export function presentAccessTokenPage({ user }: Subject): Resource {
  const href = paths.user(user.id, 'access-token');
  const page = formPage(
    href,
    `Whoever holds the token is logged in as ${user.nickname}.`,
    {
      title: 'Issue an access token',
      method: 'POST',
      href,
      input: CarrierChoice,
    },
  );
  return { ...page, links: [userLink(user)] };
}

export function presentOneTimePage({ user }: Subject): Resource {
  const href = paths.user(user.id, 'one-time-token');
  const page = formPage(
    href,
    `The token can be exchanged, once, for a session of ${user.nickname}.`,
    {
      title: 'Issue a one-time token',
      method: 'POST',
      href,
      input: OneTimeTerms,
    },
  );
  return { ...page, links: [userLink(user)] };
}

/** A new session, with its tokens also under OAuth 2's names. */
export function presentTokens(issued: IssuedSession): Resource {
  const resource = presentIssued(issued);
  const data = {
    ...resource.data,
    access_token: issued.accessToken,
    token_type: 'bearer',
    expires_in: secondsUntil(issued.expiresAt),
    refresh_token: issued.refreshToken,
  };
  return { ...resource, data };
}

export function presentOneTime(
  userId: Id,
  { token, expiresAt }: OneTime,
): Resource {
  return {
    href: paths.user(userId, 'one-time-token'),
    title: 'One-time token',
    data: { token, expires: iso(expiresAt), ttl: secondsUntil(expiresAt) },
    links: [link('user', paths.user(userId), 'User')],
    forms: [{ ...exchangeForm, values: { token } }],
  };
}
