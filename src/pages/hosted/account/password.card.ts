import { Account } from '../../../flows/caller/accounts.js';
import { PasswordPolicy } from '../../../tenant/password-policy.js';
import { Content, Html, html } from '../../html.js';
import { FormField, form } from '../forms/form.js';
import { newPasswordField } from '../forms/login-fragments.js';
import { Showing, nameOf } from './account-pages.js';
import { card } from './parts.js';

export const currentPassword: FormField = {
  name: 'currentPassword',
  label: 'Current password',
  type: 'password',
  autocomplete: 'current-password',
};

/** Tells a password manager whose password it is. Without a name, it is not sent. */
export function passwordOwner(account: Account): Html {
  return html`<input
    hidden
    autocomplete="username"
    value="${nameOf(account)}"
  />`;
}

export function passwordCard(
  { me, account, formState }: Showing,
  policy: PasswordPolicy,
): Content {
  const { hasPassword } = account;
  const newPassword = newPasswordField('newPassword', 'New password', policy);
  const spec = {
    action: me.action('security/password'),
    submit: hasPassword ? 'Change password' : 'Set password',
    fields: hasPassword ? [currentPassword, newPassword] : [newPassword],
    note: passwordOwner(account),
  };
  return card('Password', [
    html`<p>
      ${!hasPassword && 'You have no password yet.'} A new password ends your
      other sessions.
    </p>`,
    form(spec, formState('password')),
  ]);
}
