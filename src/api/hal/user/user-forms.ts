import type { Account, Subject } from '../../../flows/caller/accounts.js';
import { NewUser } from '../../../flows/users/create-user.js';
import { Registration } from '../../../flows/sign-up/sign-up.js';
import { UserChange } from '../../../flows/users/update-user.js';
import { profileFields } from '../../../user/profile.js';
import type {
  Form,
  Resource,
  ConditionalList,
} from '../hypermedia/resource.js';
import {
  deleteForm,
  editForm,
  expiryForm,
  formPage,
} from '../hypermedia/builders.js';
import { passwordForm } from '../identity/password.presenter.js';
import { paths } from '../paths.js';
import { userLink } from './user-links.js';

export const newUserForm: Form = {
  name: 'create',
  title: 'New user',
  method: 'POST',
  href: '/user',
  input: NewUser,
  omit: profileFields,
  needs: 'user.create',
  guardedFields: {
    needs: 'user.vouch',
    names: ['emailVerified', 'phoneVerified'],
  },
};

export function presentUserEditor({ user }: Subject): Resource {
  const href = paths.user(user.id, 'edit');
  return {
    ...formPage(href, 'Addresses and the password have pages of their own.', {
      title: `Edit ${user.nickname}`,
      method: 'POST',
      href,
      input: UserChange,
      values: user,
    }),
    version: user.version,
    links: [userLink(user)],
  };
}

export function userForms(account: Account): ConditionalList<Form> {
  const { user } = account;
  const href = paths.user(user.id);
  return [
    editForm(href, UserChange, user, 'user.update', 'Edit profile'),
    user.kind === 'person' && passwordForm(user.id),
    user.kind === 'anonymous' && {
      name: 'upgrade',
      title: 'Sign up',
      method: 'POST',
      href: `${href}/upgrade`,
      input: Registration,
      omit: profileFields,
      needs: 'user.set-way-in',
    },
    ...statusForms(account),
    { ...deleteForm('Delete', href, 'user.delete'), needsRecentLoginOf: user },
  ];
}

function statusForms({ user, blockedUntil }: Account): ConditionalList<Form> {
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
    expiryForm(href, UserChange, user, 'user.set-status'),
    blockedUntil !== null && {
      name: 'unlock',
      title: 'Unlock',
      method: 'POST',
      href: `${href}/unlock`,
      needs: 'user.set-status',
    },
  ];
}
