import { all, giveRoles, join } from './access.js';
import { ok } from './client.js';
import { newEmail, PASSWORD } from './make.js';

/** The grants that a caller tries to gain. */
export const TARGET_GRANTS = all('write-tenants');
export const withTargetGrants = { privileges: TARGET_GRANTS };

/** Every request by which `by` gives `user` those grants. */
export const grantRequests = Object.entries({
  'a map': (by, user) => by.put(`${user.href}/privileges`, TARGET_GRANTS),
  'the edit form': (by, user) =>
    by.post(`${user.href}/edit/privileges`, { policyBody: TARGET_GRANTS }),
  'the add form': (by, user) =>
    by.patch(`${user.href}/edit/privileges`, {
      action: 'add',
      privilege: 'write-tenants',
      resource: '*',
    }),
  "the tenant's URL": (by, user, { tenant }) =>
    by.put(`${user.href}/privileges`, {
      [`/tenant/${tenant.id}`]: TARGET_GRANTS['*'],
    }),
  'a role': async (by, user, fixture) =>
    giveRoles(by, user, await fixture.role(withTargetGrants)),
  'a role that they hold': async (by, user, fixture) => {
    const role = await fixture.role();
    await ok(giveRoles(fixture.root, user, role));
    return by.put(role.href, withTargetGrants);
  },
  'a group': async (by, user, fixture) =>
    join(by, await fixture.group(withTargetGrants), user),
  "a group's role": async (by, user, fixture) =>
    join(
      by,
      await fixture.group({
        roles: [(await fixture.role(withTargetGrants)).id],
      }),
      user,
    ),
  'a group that they are in': async (by, user, fixture) =>
    by.put((await groupOf(user, fixture)).href, withTargetGrants),
  'a role for a group that they are in': async (by, user, fixture) =>
    by.put((await groupOf(user, fixture)).href, {
      roles: [(await fixture.role(withTargetGrants)).id],
    }),
});

async function groupOf(user, fixture) {
  const group = await fixture.group();
  await ok(join(fixture.root, group, user));
  return group;
}

/** A further address, which the user adds themselves. */
async function addressOf(user) {
  const added = user.post(`${user.href}/identity`, { email: newEmail() });
  return (await ok(added))._links.self.href;
}

const confirmed = { currentPassword: PASSWORD };

/** The requests by which `by` gets a key or token of `user`. */
const tokenRequests = [
  ['an API key', (by, { href }) => by.post(`${href}/api-key`, { name: 'K' })],
  ['an access token', (by, { href }) => by.post(`${href}/access-token`, {})],
  ['a one-time token', (by, { href }) => by.post(`${href}/one-time-token`, {})],
];

/** Every request by which `by` could come to log in as `user`. */
export const takeOverRequests = [
  ...tokenRequests,
  [
    'a password',
    (by, { href }) =>
      by.put(`${href}/password`, {
        ...confirmed,
        newPassword: 'a borrowed oilskin',
      }),
  ],
  [
    'a new address',
    (by, { href }) => by.post(`${href}/identity`, { email: newEmail() }),
  ],
  [
    'a verified address',
    async (by, user) => by.post(`${await addressOf(user)}/mark-verified`, {}),
  ],
  [
    'a primary address',
    async (by, user) =>
      by.post(`${await addressOf(user)}/make-primary`, confirmed),
  ],
];
