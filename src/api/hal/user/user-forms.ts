import type { Account } from '../../../flows/accounts.js';
import { NewUser } from '../../../flows/create-user.js';
import { NewPassword } from '../../../flows/set-password.js';
import { Registration } from '../../../flows/sign-up.js';
import { UserChange } from '../../../flows/update-user.js';
import type { Id } from '../../../platform/crypto/id.js';
import { profileFields } from '../../../user/profile.js';
import type { Form, Several } from '../hypermedia/resource.js';
import { deletion } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';

/** With a `home`, the form is for that app's users or that tenant's staff. */
export function newUserForm(home?: { app: Id } | { tenant: Id }): Form {
  const named = Object.keys(home ?? {});
  const unasked = home
    ? ['app', 'tenant'].filter((one) => !named.includes(one))
    : [];
  return {
    name: 'create',
    title: 'New user',
    method: 'POST',
    href: '/user',
    input: NewUser,
    values: home,
    hide: named,
    omit: [...profileFields, ...unasked],
    needs: 'user.create',
  };
}

export function userForms(account: Account): Several<Form> {
  const { user } = account;
  const href = paths.user(user.id);
  return [
    {
      name: 'edit',
      title: 'Edit profile',
      method: 'PUT',
      href,
      input: UserChange,
      values: user,
      needs: 'user.update',
    },
    user.kind === 'person' && {
      name: 'set-password',
      title: 'Change password',
      method: 'PUT',
      href: `${href}/password`,
      input: NewPassword,
      needs: 'user.manage-credentials',
    },
    user.kind === 'anonymous' && {
      name: 'upgrade',
      title: 'Sign up',
      method: 'POST',
      href: `${href}/upgrade`,
      input: Registration,
      omit: profileFields,
      needs: 'user.manage-credentials',
    },
    ...standingForms(account),
    deletion('Delete', href, 'user.delete'),
  ];
}

function standingForms({ user, blockedUntil }: Account): Several<Form> {
  const href = paths.user(user.id);
  const isActive = user.status === 'active';
  return [
    {
      name: isActive ? 'deactivate' : 'activate',
      title: isActive ? 'Deactivate' : 'Activate',
      method: 'PUT',
      href,
      input: UserChange,
      only: ['status'],
      hide: ['status'],
      values: { status: isActive ? 'inactive' : 'active' },
      needs: 'user.set-status',
    },
    blockedUntil !== null && {
      name: 'unlock',
      title: 'Unlock',
      method: 'POST',
      href: `${href}/unlock`,
      needs: 'user.set-status',
    },
  ];
}
