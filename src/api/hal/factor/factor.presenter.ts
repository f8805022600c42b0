import type { FactorOffer } from '../../../flows/factors/factor-offers.js';
import {
  FactorProof,
  FactorRequest,
} from '../../../flows/factors/factor.inputs.js';
import {
  type Factors,
  mustKeepFactor,
} from '../../../flows/factors/manage-factors.js';
import { isRecentEnough } from '../../../flows/caller/recent-login.js';
import type { Factor, FactorType } from '../../../identity/factor.entity.js';
import type { Id } from '../../../platform/crypto/id.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { iso } from '../../../platform/time.js';
import type {
  Form,
  Offer,
  Resource,
  ConditionalList,
} from '../hypermedia/resource.js';
import { deleteForm, link, publicLink } from '../hypermedia/builders.js';
import { presentPassword } from '../identity/password.presenter.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

const TITLE = 'Authentication factors';

const factorsPath = (userId: Id): string => paths.user(userId, 'auth-factor');

export function presentFactors(caller: Caller, all: Factors): Resource {
  const { user, target, factors, recoveryCodesLeft, isRequired } = all;
  const href = factorsPath(user.id);
  // An anonymous user who has signed up has a password, which counts only after activation.
  const password = all.hasPassword && user.kind === 'person';
  const has = (type: FactorType): boolean =>
    factors.some((one) => one.type === type);
  const items = [
    ...(password ? [presentPassword(all)] : []),
    ...factors.map((one) => presentFactor(caller, all, one)),
  ];
  const isRecent = isRecentEnough(caller, user);
  return {
    href,
    title: TITLE,
    target,
    data: {
      factors: { password, totp: has('totp'), passkey: has('passkey') },
      recoveryCodesLeft,
      secondFactorRequired: isRequired,
    },
    page: { items, total: items.length, next: null },
    links: [
      userLink(user),
      userLink(user, 'principal'),
      !isRecent && logInAgain(all, href),
    ],
    forms: isRecent && user.kind === 'person' ? addFactorForms(all) : [],
  };
}

function addFactorForms({ user, factors }: Factors): ConditionalList<Form> {
  const offer = {
    href: paths.user(user.id, 'auth-factor', 'offer'),
    input: FactorRequest,
    needs: 'factor.add',
  } as const;
  return [
    { ...offerForm('totp', 'Add an authenticator app'), ...offer },
    { ...offerForm('passkey', 'Add a passkey'), ...offer },
    factors.length > 0 && {
      name: 'renew-recovery-codes',
      title: 'Replace the recovery codes',
      method: 'POST',
      href: paths.user(user.id, 'recovery-codes'),
      needs: 'factor.add',
    },
  ];
}

/** The form that asks for an offer of a factor. `hiddenValues` are further hidden fields. */
export function offerForm(
  type: FactorType,
  title: string,
  hiddenValues: object = {},
): Omit<Form, 'href'> {
  const values = { ...hiddenValues, type };
  return {
    name: `offer-${type}`,
    title,
    method: 'POST',
    values,
    hide: Object.keys(values),
    needsHostName: type === 'passkey',
  };
}

function logInAgain({ user }: Factors, next: string): Offer {
  const href = withQuery('/login', { next, app: user.appId });
  return publicLink('login', href, 'Log in again to make changes');
}

/** Whoever may see a user's factor may also remove it. */
export function presentFactor(
  caller: Caller,
  all: Factors,
  { id, type, name, lastUsedAt, createdAt }: Factor,
  recoveryCodes?: string[],
): Resource {
  const { user } = all;
  const href = paths.user(user.id, 'auth-factor', id);
  const isRecent = isRecentEnough(caller, user);
  return {
    href,
    title: name,
    data: {
      id,
      type,
      name,
      lastUsedAt: iso(lastUsedAt),
      createdAt: iso(createdAt),
      recoveryCodes,
    },
    links: [
      link('collection', factorsPath(user.id), TITLE),
      userLink(user, 'principal'),
      !isRecent && logInAgain(all, href),
    ],
    forms: [
      isRecent && !mustKeepFactor(caller, all) && deleteForm('Remove', href),
    ],
  };
}

export function presentFactorOffer(userId: Id, offer: FactorOffer): Resource {
  const href = factorsPath(userId);
  const form = { ...answerForm(offer), href, input: FactorProof };
  return { href, title: form.title, data: offer, forms: [form] };
}

/** The form that answers an offer to add a factor. `hiddenValues` are further hidden fields. */
export function answerForm(
  { ticket, totp }: FactorOffer,
  hiddenValues: object = {},
): Omit<Form, 'href'> {
  const values = { ...hiddenValues, ticket };
  return {
    name: 'default',
    title: totp ? 'Add the authenticator app' : 'Add the passkey',
    method: 'POST',
    values,
    hide: Object.keys(values),
    omit: [totp ? 'passkey' : 'authenticationCode'],
  };
}

export function presentRecoveryCodes(
  userId: Id,
  recoveryCodes: string[],
): Resource {
  const href = factorsPath(userId);
  return {
    href,
    title: 'Recovery codes',
    data: { recoveryCodes },
    links: [link('up', href, TITLE)],
  };
}
