import { Account } from '../../../flows/caller/accounts.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { Content, Html, html } from '../../html.js';
import { FormField, form } from '../forms/form.js';
import { newPasswordField } from '../forms/login-fragments.js';
import { ViewContext, nameOf } from './account-pages.js';
import { card } from './parts.js';

export const currentPassword: FormField = {
  name: 'currentPassword',
  label: 'Current password',
  type: 'password',
  autocomplete: 'current-password',
};

/** Tells a password manager whose password this is. The input has no `name`, so it is not submitted. */
export function hiddenUsername(account: Account): Html {
  return html`<input
    hidden
    autocomplete="username"
    value="${nameOf(account)}"
  />`;
}

export function passwordCard(
  { owner, account, formState }: ViewContext,
  policy: PasswordPolicy,
): Content {
  const { hasPassword } = account;
  const newPassword = newPasswordField('newPassword', 'New password', policy);
  const spec = {
    action: owner.action('security/password'),
    submit: hasPassword ? 'Change password' : 'Set password',
    fields: hasPassword ? [currentPassword, newPassword] : [newPassword],
    note: hiddenUsername(account),
  };
  return card('Password', [
    html`<p>
      ${!hasPassword && 'You have no password yet.'} A new password ends your
      other sessions.
    </p>`,
    form(spec, formState('password')),
  ]);
}
