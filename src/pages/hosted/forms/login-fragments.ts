import {
  ProviderName,
  providers,
} from '../../../platform/social/providers/index.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { Content, Html, html } from '../../html.js';
import { FormField, VERBATIM, form } from './form.js';
import { HostedRequest } from '../page/hosted-request.js';

export const emailField: FormField = {
  name: 'email',
  label: 'E-mail address',
  // Not `email`, with which browsers refuse or rewrite addresses that are not ASCII.
  type: 'text',
  autocomplete: 'username',
  more: { ...VERBATIM, inputmode: 'email' },
};

/** Asks for the user's existing password on the page that a mailed link opens. */
export const passwordField: FormField = {
  name: 'password',
  label: 'Password',
  type: 'password',
  autocomplete: 'current-password',
};

export function passwordResetLink(hosted: HostedRequest): Html {
  return html`<p class="footer">
    Forgot it, or never chose one?
    <a href="${hosted.href('password-reset')}">Reset the password</a>
  </p>`;
}

/** No `maxlength`, which would silently cut a pasted password short. */
export function newPasswordField(
  name: string,
  label: string,
  { minLength, maxLength, refuseCommon }: PasswordPolicy,
): FormField {
  return {
    name,
    label,
    type: 'password',
    autocomplete: 'new-password',
    hint: `${minLength} to ${maxLength} characters${refuseCommon ? ', and not a common password' : ''}.`,
    more: {
      minlength: minLength,
      passwordrules: `minlength: ${minLength}; maxlength: ${maxLength};`,
    },
  };
}

export function alternativeLogins(content: Content): Html {
  return html`<div class="others">
    <p class="or">or</p>
    ${content}
  </div>`;
}

export function providerButtons(
  hosted: HostedRequest,
  names: ProviderName[],
): Content {
  return names.map((name) =>
    form({
      action: hosted.href(`social/${name}`),
      submit: `Continue with ${providers[name].title}`,
      tone: 'plain',
    }),
  );
}

export function backToLogin(hosted: HostedRequest): Html {
  return html`<p class="footer">
    <a href="${hosted.href('login')}">Back to the login</a>
  </p>`;
}
