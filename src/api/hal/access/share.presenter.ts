import {
  NewShare,
  type Shares,
  type ShareView,
} from '../../../flows/access/manage-shares.js';
import { iso } from '../../../platform/time.js';
import type { Resource } from '../hypermedia/resource.js';
import { deleteForm, link, listingOf } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { userLink } from '../user/user-links.js';

export function presentShares(shares: Shares): Resource {
  const { user, target, lendable } = shares;
  const href = paths.user(user.id, 'share');
  const role = lendable.map(({ id, name }) => ({ value: id, prompt: name }));
  return {
    href,
    title: 'Shares',
    target,
    page: listingOf(shares, presentShare),
    links: [userLink(user)],
    forms: [
      role.length > 0 && {
        name: 'create',
        title: 'Lend a role',
        method: 'POST',
        href,
        input: NewShare,
        options: { role },
        needs: 'share.create',
      },
    ],
  };
}

/** Whoever may see a share may also revoke it. */
export function presentShare(view: ShareView): Resource {
  const { share, partyId, roleName, grantorName, key } = view;
  const href = paths.user(partyId, 'share', share.id);
  return {
    href,
    title: `${roleName}, lent by ${grantorName}`,
    data: {
      id: share.id,
      user: share.userId,
      actor: share.actorId,
      email: share.email,
      role: share.roleId,
      roleName,
      grantorName,
      key,
      createdAt: iso(share.createdAt),
    },
    links: [link('collection', paths.user(partyId, 'share'), 'Shares')],
    forms: [deleteForm('Revoke', href)],
  };
}
