import type { FactorOffer } from '../../../flows/factors/factor-offers.js';
import {
  PasskeyAnswer,
  PasskeyRequest,
  SecondStep,
  StepRequest,
} from '../../../flows/factors/factor.inputs.js';
import type { Challenge } from '../../../flows/login/require-second-factor.js';
import type {
  Form,
  Resource,
  ConditionalList,
} from '../hypermedia/resource.js';
import { answerForm, offerForm } from './factor.presenter.js';

// A login that is under way has no resource of its own, so these documents belong to `/login`.

const secondStepForm = {
  name: 'default',
  method: 'POST',
  href: '/session/second-step',
  input: SecondStep,
  isPublic: true,
} as const;

export const passkeyLoginForm: Form = {
  name: 'offer-passkey',
  title: 'Log in with a passkey',
  method: 'POST',
  href: '/session/passkey/offer',
  input: PasskeyRequest,
  isPublic: true,
  needsHostName: true,
};

export function presentChallenge(pending: Challenge): Resource {
  const description = pending.factors.includes('totp')
    ? 'Type the code that your authenticator app shows, or a recovery code.'
    : 'Without your passkey, type a recovery code.';
  return {
    href: '/login',
    title: 'Second factor',
    data: { description },
    forms: challengeForms(pending),
  };
}

function challengeForms({
  challenge,
  factors,
}: Challenge): ConditionalList<Form> {
  const values = { challenge };
  const offer = {
    href: '/session/second-step/offer',
    input: StepRequest,
    isPublic: true,
  };
  if (factors.length === 0) {
    return [
      { ...offerForm('totp', 'Add an authenticator app', values), ...offer },
      { ...offerForm('passkey', 'Add a passkey', values), ...offer },
    ];
  }
  return [
    {
      ...secondStepForm,
      title: 'Log in',
      values,
      only: ['challenge', 'authenticationCode'],
    },
    factors.includes('passkey') && {
      ...offerForm('passkey', 'Use a passkey', values),
      ...offer,
    },
  ];
}

export function presentStepOffer(
  challenge: string,
  offer: FactorOffer,
): Resource {
  const addFactorForm = {
    ...answerForm(offer, { challenge }),
    ...secondStepForm,
  };
  const isNew = !offer.publicKey || 'user' in offer.publicKey;
  const form = isNew
    ? addFactorForm
    : {
        ...addFactorForm,
        title: 'Log in',
        omit: ['authenticationCode', 'name'],
      };
  return { href: '/login', title: form.title, data: offer, forms: [form] };
}

export function presentPasskeyOffer(offer: FactorOffer): Resource {
  return {
    href: '/login',
    title: passkeyLoginForm.title,
    data: offer,
    forms: [
      {
        ...secondStepForm,
        title: 'Log in',
        href: '/session/passkey',
        input: PasskeyAnswer,
        values: { ticket: offer.ticket },
        hide: ['ticket'],
      },
    ],
  };
}
