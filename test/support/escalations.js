import { all, giveRoles, join } from './access.js';
import { ok } from './client.js';
import { newEmail, PASSWORD } from './make.js';

/** What the climber is after. */
export const PRIZE = all('write-tenants');
export const prized = { privileges: PRIZE };

/** Every request by which `by` makes `user` a holder of the prize. */
export const givings = Object.entries({
  'a map': (by, user) => by.put(`${user.href}/privileges`, PRIZE),
  'the edit form': (by, user) =>
    by.post(`${user.href}/edit/privileges`, { policyBody: PRIZE }),
  'the add form': (by, user) =>
    by.patch(`${user.href}/edit/privileges`, {
      action: 'add',
      privilege: 'write-tenants',
      resource: '*',
    }),
  "the tenant's URL": (by, user, { tenant }) =>
    by.put(`${user.href}/privileges`, { [`/tenant/${tenant.id}`]: PRIZE['*'] }),
  'a role': async (by, user, site) =>
    giveRoles(by, user, await site.role(prized)),
  'a role that they hold': async (by, user, site) => {
    const role = await site.role();
    await ok(giveRoles(site.root, user, role));
    return by.put(role.href, prized);
  },
  'a group': async (by, user, site) => join(by, await site.group(prized), user),
  "a group's role": async (by, user, site) =>
    join(by, await site.group({ roles: [(await site.role(prized)).id] }), user),
  'a group that they are in': async (by, user, site) =>
    by.put((await groupOf(user, site)).href, prized),
  'a role for a group that they are in': async (by, user, site) =>
    by.put((await groupOf(user, site)).href, {
      roles: [(await site.role(prized)).id],
    }),
});

async function groupOf(user, site) {
  const group = await site.group();
  await ok(join(site.root, group, user));
  return group;
}

/** A further address, which the user adds themselves. */
async function addressOf(user) {
  const added = user.post(`${user.href}/identity`, { email: newEmail() });
  return (await ok(added))._links.self.href;
}

const confirmed = { currentPassword: PASSWORD };

/** The requests by which `by` gets a key or token of `user`. */
const mints = [
  ['an API key', (by, { href }) => by.post(`${href}/api-key`, { name: 'K' })],
  ['an access token', (by, { href }) => by.post(`${href}/access-token`, {})],
  ['a one-time token', (by, { href }) => by.post(`${href}/one-time-token`, {})],
];

/** Every request by which `by` could come to log in as `user`. */
export const takeOvers = [
  ...mints,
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
