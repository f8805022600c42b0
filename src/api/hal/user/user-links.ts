import type { Account } from '../../../flows/caller/accounts.js';
import { mintAction } from '../../../flows/sessions/mint-action.js';
import { uriOf } from '../../../identity/identifier.js';
import { isEstablished } from '../../../identity/identity.entity.js';
import {
  User,
  type UserKind,
  userKinds,
  userStatuses,
} from '../../../user/user.entity.js';
import type { Offer, SubresourceLink } from '../hypermedia/resource.js';
import { link, publicLink, subresource } from '../hypermedia/builders.js';
import { paths } from '../paths.js';

const MANAGE = 'user.manage-credentials';
const POST = { method: 'POST' } as const;

const listLink = link('up', '/user', 'List of users', 'user.list');
const schemaLink = publicLink(
  'describedby',
  '/schema/user',
  'JSON Schema',
  'application/schema+json',
);

/** The link from one of a user's subresources back to the user. */
export function userLink({ id, nickname }: User, rel = 'up'): Offer {
  return link(rel, paths.user(id), nickname);
}

export function userLinks({
  user,
  identities,
  holdings,
  target,
}: Account): Offer[] {
  const { id, nickname, tenantId, poolId } = user;
  const links = [
    listLink,
    link('tenant', paths.tenant(tenantId), 'Tenant', 'tenant.read'),
    schemaLink,
    link(
      'edit-form',
      paths.user(id, 'edit'),
      `Edit ${nickname}`,
      'user.update',
    ),
  ];
  for (const identity of identities.filter(isEstablished)) {
    for (const uri of uriOf(identity)) links.push(link('me', uri, nickname));
  }
  for (const group of holdings.groups) {
    const on = { path: target.path, poolId, groupId: group.id };
    links.push({
      ...link('group', paths.group(group.id), group.name, 'group.read'),
      on,
    });
  }
  return links;
}

type KindAndStatus = Pick<User, 'kind' | 'status'>;

const subresourcesByKind = new Map(
  userKinds.map((kind) => [
    kind,
    new Map(
      userStatuses.map((status) => [status, subresourcesFor({ kind, status })]),
    ),
  ]),
);

export function userSubresources({
  kind,
  status,
}: KindAndStatus): SubresourceLink[] | undefined {
  return subresourcesByKind.get(kind)?.get(status);
}

function subresourcesFor({ kind, status }: KindAndStatus): SubresourceLink[] {
  const mint = mintAction({ kind });
  return [
    subresource('auth-log', 'log', 'Authentication log', 'user.read-log', {
      type: 'text/csv',
    }),
    subresource('export', 'export', 'Download all data', 'user.export', {
      type: 'application/json',
    }),
    ...loginSubresources(kind),
    subresource(
      'activation',
      'activation',
      'Activation',
      'user.read-activation',
    ),
    status === 'active' &&
      subresource(
        'access-token',
        'access-token',
        'Issue an access token',
        mint,
        POST,
      ),
    status !== 'inactive' &&
      subresource(
        'one-time-token',
        'one-time-token',
        'Issue a one-time token',
        mint,
        POST,
      ),
    subresource(
      'privileges',
      'edit/privileges',
      'Change privileges',
      'user.set-privileges',
    ),
    subresource('grants', 'privileges', 'Own grants', 'user.read-access'),
    subresource('role-collection', 'role', 'Own roles', 'user.read-access'),
    subresource('share-collection', 'share', 'Shares', 'share.manage'),
  ].filter((one) => one !== false);
}

function loginSubresources(kind: UserKind): (SubresourceLink | false)[] {
  return [
    subresource('identity-collection', 'identity', 'Identities', MANAGE),
    kind === 'person' &&
      subresource(
        'password',
        'password',
        'Change the password',
        'user.set-way-in',
        {
          method: 'PUT',
        },
      ),
    subresource(
      'auth-factor-collection',
      'auth-factor',
      'Authentication factors',
      MANAGE,
    ),
    subresource('provider-collection', 'provider', 'Social providers', MANAGE),
    subresource('api-key-collection', 'api-key', 'API keys', MANAGE),
    subresource('active-sessions', 'sessions', 'Sessions', MANAGE),
    subresource(
      'app-permission-collection',
      'app-permission',
      'App permissions',
      MANAGE,
    ),
  ];
}
