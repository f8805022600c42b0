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
import { part, type Part } from '../hypermedia/part.js';
import type { Offer } from '../hypermedia/resource.js';
import { link, publicLink } from '../hypermedia/shapes.js';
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

/** From one of a user's parts back to the user. */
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

type Sort = Pick<User, 'kind' | 'status'>;

const partsBySort = new Map(
  userKinds.map((kind) => [
    kind,
    new Map(userStatuses.map((status) => [status, partsFor({ kind, status })])),
  ]),
);

export function userParts({ kind, status }: Sort): Part[] | undefined {
  return partsBySort.get(kind)?.get(status);
}

function partsFor({ kind, status }: Sort): Part[] {
  const mint = mintAction({ kind });
  return [
    part('auth-log', 'log', 'Authentication log', 'user.read-log', {
      type: 'text/csv',
    }),
    part('export', 'export', 'Download all data', 'user.export', {
      type: 'application/json',
    }),
    ...loginParts(kind),
    part('activation', 'activation', 'Activation', 'user.read-activation'),
    status === 'active' &&
      part('access-token', 'access-token', 'Issue an access token', mint, POST),
    status !== 'inactive' &&
      part(
        'one-time-token',
        'one-time-token',
        'Issue a one-time token',
        mint,
        POST,
      ),
    part(
      'privileges',
      'edit/privileges',
      'Change privileges',
      'user.set-privileges',
    ),
    part('grants', 'privileges', 'Own grants', 'user.read-access'),
    part('role-collection', 'role', 'Own roles', 'user.read-access'),
    part('share-collection', 'share', 'Shares', 'share.manage'),
  ].filter((one) => one !== false);
}

function loginParts(kind: UserKind): (Part | false)[] {
  return [
    part('identity-collection', 'identity', 'Identities', MANAGE),
    kind === 'person' &&
      part('password', 'password', 'Change the password', 'user.set-way-in', {
        method: 'PUT',
      }),
    part(
      'auth-factor-collection',
      'auth-factor',
      'Authentication factors',
      MANAGE,
    ),
    part('provider-collection', 'provider', 'Social providers', MANAGE),
    part('api-key-collection', 'api-key', 'API keys', MANAGE),
    part('active-sessions', 'sessions', 'Sessions', MANAGE),
    part(
      'app-permission-collection',
      'app-permission',
      'App permissions',
      MANAGE,
    ),
  ];
}
