import { ProviderName } from '../../../platform/social/providers/index.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { html } from '../../html.js';
import type { AttributeFields } from '../forms/attribute-fields.js';
import { FormState } from '../forms/form-state.js';
import { FormField, VERBATIM, form } from '../forms/form.js';
import {
  backToLogin,
  emailField,
  newPasswordField,
  alternativeLogins,
  passwordField,
  providerButtons,
  passwordResetLink,
} from '../forms/login-fragments.js';
import { Page } from '../page/page.js';
import { HostedRequest } from '../page/hosted-request.js';

const nameField: FormField = {
  name: 'name',
  label: 'Name',
  autocomplete: 'name',
  optional: true,
};

const codeField: FormField = {
  name: 'code',
  label: 'Activation code',
  autocomplete: 'one-time-code',
  more: { ...VERBATIM, class: 'code' },
};

export function signUpPage(
  hosted: HostedRequest,
  formState: FormState,
  policy: PasswordPolicy,
  providers: ProviderName[],
  attributes: AttributeFields,
): Page {
  const fields = [
    emailField,
    newPasswordField('password', 'Password', policy),
    nameField,
    ...attributes.fields(formState),
  ];
  const content = html` ${form({ action: hosted.href('sign-up'), submit: 'Sign up', fields, focus: true }, formState)}
    ${alternativeLogins(providerButtons(hosted, providers))}
    <p class="footer">
      Have an account? <a href="${hosted.href('login')}">Log in</a>
    </p>`;
  return { hosted, title: 'Sign up', content };
}

/**
 * This form logs the browser in, so it is shown only in response to a sign-up, and no link
 * leads to it.
 */
export function codePage(hosted: HostedRequest, formState: FormState): Page {
  const isMailed = hosted.app.activation === 'mailed';
  const email = formState.text('email');
  const spec = {
    action: hosted.href('sign-up/code'),
    submit: 'Continue',
    hidden: { user: formState.text('user'), email },
    fields: [codeField],
    focus: true,
  };
  const content = [
    isMailed &&
      html`<p>
        We have written to <strong>${email}</strong>. Open the link in that
        mail, or enter its code here.
      </p>`,
    form(spec, formState),
    backToLogin(hosted),
  ];
  return {
    hosted,
    title: isMailed ? 'Check your mail' : 'Activate your account',
    content,
  };
}

/** The activation page as the link in the mail opens it. */
export function activationLinkPage(hosted: HostedRequest): Page {
  const values = { user: hosted.query('user'), code: hosted.query('code') };
  return activationPage(hosted, new FormState(values));
}

export function activationPage(
  hosted: HostedRequest,
  formState: FormState,
): Page {
  const spec = {
    action: hosted.href('activate'),
    submit: 'Activate',
    hidden: { user: formState.text('user'), code: formState.text('code') },
    fields: [passwordField],
    focus: true,
  };
  const content = html`<p>
      Enter the password that you chose when you signed up.
    </p>
    ${form(spec, formState)} ${passwordResetLink(hosted)}`;
  return { hosted, title: 'Activate your account', content };
}
