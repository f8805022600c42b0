import { OpenVerification } from '../../../flows/identities/verify-address.js';
import { Identity } from '../../../identity/identity.entity.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { html } from '../../html.js';
import { FormState } from '../forms/form-state.js';
import { form } from '../forms/form.js';
import {
  backToLogin,
  emailField,
  newPasswordField,
  passwordField,
} from '../forms/login-fragments.js';
import { Page } from '../page/page.js';
import { HostedRequest } from '../page/hosted-request.js';

export function resetRequestPage(
  hosted: HostedRequest,
  formState: FormState,
): Page {
  const spec = {
    action: hosted.href('password-reset'),
    submit: 'Send the link',
    fields: [emailField],
    focus: true,
  };
  const content = html`<p>
      We will mail you a link with which to choose a new one.
    </p>
    ${form(spec, formState)} ${backToLogin(hosted)}`;
  return { hosted, title: 'Forgot your password?', content };
}

export function resetMailedPage(hosted: HostedRequest, email: string): Page {
  const content = html`<p>
      If <strong>${email}</strong> is the primary address of an account, a link
      is on its way.
    </p>
    ${backToLogin(hosted)}`;
  return { hosted, title: 'Check your mail', content };
}

export function newPasswordPage(
  hosted: HostedRequest,
  { problem }: FormState,
  { value }: Identity,
  policy: PasswordPolicy,
): Page {
  const spec = {
    action: hosted.href('password-reset/confirm', {
      token: hosted.query('token'),
    }),
    submit: 'Change the password',
    fields: [
      // The read-only address tells a password manager whose password this is.
      { ...emailField, more: { readonly: true } },
      newPasswordField('newPassword', 'New password', policy),
    ],
    note: html`<p class="hint">This logs the account out everywhere.</p>`,
    focus: true,
  };
  const content = form(spec, new FormState({ email: value }, problem));
  return { hosted, title: 'Choose a new password', content };
}

export function verifyPage(
  hosted: HostedRequest,
  formState: FormState,
  { identity, asked }: OpenVerification,
): Page {
  const token = hosted.query('token');
  const spec = {
    action: hosted.href('verify', { token }),
    submit: 'Confirm',
    fields: asked === 'password' ? [passwordField] : [],
    focus: true,
  };
  const next = withQuery(`/hosted/${hosted.app.id}/verify`, { token });
  // Whoever is logged in and is still asked has to log in again.
  const done =
    hosted.login?.caller.userId === identity.userId ? 'login-too-old' : null;
  const login = hosted.href('login', { next, done });
  const content = html`<p>
      Go on only if it was you who asked to confirm
      <strong>${identity.value}</strong>.
    </p>
    ${asked === 'login' ? html`<a class="button" href="${login}">Log in to confirm</a>` : form(spec, formState)}
    ${asked === 'password' && html`<p class="footer"><a href="${login}">Log in another way</a></p>`}`;
  return { hosted, title: 'Confirm your address', content };
}

export function verifiedPage(hosted: HostedRequest): Page {
  const content = html`<p>You can close this page.</p>
    <a class="button plain" href="${hosted.href('account')}"
      >Go to your account</a
    >`;
  return { hosted, title: 'Your address is confirmed', content };
}
