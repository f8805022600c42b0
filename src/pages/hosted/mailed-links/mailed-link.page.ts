import { OpenVerification } from '../../../flows/identities/verify-address.js';
import { Identity } from '../../../identity/identity.entity.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { html } from '../../html.js';
import { Entry } from '../forms/form-state.js';
import { form } from '../forms/form.js';
import {
  backToLogin,
  emailField,
  newPasswordField,
  passwordField,
} from '../forms/login-fragments.js';
import { Page } from '../page/page.js';
import { Visit } from '../page/hosted-request.js';

export function resetRequestPage(visit: Visit, entry: Entry): Page {
  const spec = {
    action: visit.href('password-reset'),
    submit: 'Send the link',
    fields: [emailField],
    focus: true,
  };
  const content = html`<p>
      We will mail you a link with which to choose a new one.
    </p>
    ${form(spec, entry)} ${backToLogin(visit)}`;
  return { visit, title: 'Forgot your password?', content };
}

export function resetMailedPage(visit: Visit, email: string): Page {
  const content = html`<p>
      If <strong>${email}</strong> is the primary address of an account, a link
      is on its way.
    </p>
    ${backToLogin(visit)}`;
  return { visit, title: 'Check your mail', content };
}

export function newPasswordPage(
  visit: Visit,
  { problem }: Entry,
  { value }: Identity,
  policy: PasswordPolicy,
): Page {
  const spec = {
    action: visit.href('password-reset/confirm', {
      token: visit.query('token'),
    }),
    submit: 'Change the password',
    fields: [
      // It tells a password manager whose password this is.
      { ...emailField, more: { readonly: true } },
      newPasswordField('newPassword', 'New password', policy),
    ],
    note: html`<p class="hint">This logs the account out everywhere.</p>`,
    focus: true,
  };
  const content = form(spec, new Entry({ email: value }, problem));
  return { visit, title: 'Choose a new password', content };
}

export function verifyPage(
  visit: Visit,
  entry: Entry,
  { identity, asked }: OpenVerification,
): Page {
  const token = visit.query('token');
  const spec = {
    action: visit.href('verify', { token }),
    submit: 'Confirm',
    fields: asked === 'password' ? [passwordField] : [],
    focus: true,
  };
  const next = withQuery(`/hosted/${visit.app.id}/verify`, { token });
  const login = visit.href('login', { next });
  const content = html`<p>
      Go on only if it was you who asked to confirm
      <strong>${identity.value}</strong>.
    </p>
    ${asked === 'login' ? html`<a class="button" href="${login}">Log in to confirm</a>` : form(spec, entry)}
    ${asked === 'password' && html`<p class="footer"><a href="${login}">Log in another way</a></p>`}`;
  return { visit, title: 'Confirm your address', content };
}

export function verifiedPage(visit: Visit): Page {
  const content = html`<p>You can close this page.</p>
    <a class="button plain" href="${visit.href('account')}"
      >Go to your account</a
    >`;
  return { visit, title: 'Your address is confirmed', content };
}
