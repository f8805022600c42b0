import {
  ActivationAttempt,
  PageActivation,
} from '../../../flows/sign-up/activate.js';
import type { ActivationView } from '../../../flows/sign-up/read-activation.js';
import { NewSignUp } from '../../../flows/sign-up/sign-up.js';
import type { SignedUp } from '../../../flows/sign-up/start-activation.js';
import { profileFields } from '../../../user/profile.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

export const signUpForm: Form = {
  name: 'sign-up',
  title: 'Sign up',
  method: 'POST',
  href: '/sign-up',
  input: NewSignUp,
  isPublic: true,
  omit: profileFields,
};

export const activationForm: Form = {
  name: 'activate',
  title: 'Activate your account',
  method: 'POST',
  href: '/activate',
  input: ActivationAttempt,
  isPublic: true,
};

export function presentSignedUp(
  { id, activationCode }: SignedUp,
  inBrowser: boolean,
): Resource {
  const input =
    inBrowser && !activationCode ? PageActivation : ActivationAttempt;
  return {
    href: paths.user(id),
    title: activationCode ? 'Signed up' : 'Signed up. The code is in your mail',
    data: { id, activationCode },
    forms: [
      { ...activationForm, input, values: { user: id, code: activationCode } },
    ],
  };
}

export function presentActivation({ user, code }: ActivationView): Resource {
  return {
    href: paths.user(user.id, 'activation'),
    title: `Activation of ${user.nickname}`,
    data: { status: user.status, activationCode: code },
    links: [userLink(user)],
  };
}
