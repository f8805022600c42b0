import type { Subject } from '../../../flows/caller/accounts.js';
import { ResetRequest } from '../../../flows/credentials/request-password-reset.js';
import { NewPassword } from '../../../flows/credentials/set-password.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Form, Resource } from '../hypermedia/resource.js';
import { formPage } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

export const resetRequestForm: Form = {
  name: 'reset-password',
  title: 'Reset your password',
  method: 'POST',
  href: '/password-reset',
  input: ResetRequest,
  needsMail: true,
  isPublic: true,
};

export function passwordForm(userId: Id): Form {
  return {
    name: 'set-password',
    title: 'Change password',
    method: 'PUT',
    href: paths.user(userId, 'password'),
    input: NewPassword,
    needs: 'user.set-way-in',
  };
}

export function presentPassword({ user, target }: Subject): Resource {
  const form = passwordForm(user.id);
  return {
    ...formPage(
      form.href,
      `A new password ends the other sessions of ${user.nickname}.`,
      form,
    ),
    target,
    links: [userLink(user)],
  };
}
