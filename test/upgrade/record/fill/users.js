import { ok } from '../../../support/client.js';
import { addUser, makeUser, PASSWORD } from '../../../support/make.js';
import { LATER } from './tenants.js';

const PROFILE = {
  nickname: 'Åsa 🦭',
  name: 'Åsa Þórsdóttir',
  givenName: 'Åsa',
  middleName: "O'Ré",
  familyName: 'Þórsdóttir',
  birthdate: '1990-04-30',
  gender: 'female',
  locale: 'fo-FO',
  zoneinfo: 'Atlantic/Faroe',
  picture: 'https://pictures.test/asa.png',
  address: {
    streetAddress: ['Bryggjubakki 1'],
    locality: 'Tórshavn',
    country: 'FO',
  },
  tags: ['commuter', 'søndag'],
  attributes: { trips: 12, fare: 2.5, pass: { zone: '北' }, note: 'one;\ntwo' },
};

const SEARCHES = [
  { q: 'åsa' },
  { namePrefix: 'þórs' },
  { tag: 'søndag' },
  { attribute: 'trips>=10' },
  { attribute: 'pass.zone=北' },
  { email: 'ASA@people.test' },
  { sort: 'nickname' },
];

const PARTS = ['identity', 'api-key', 'sessions', 'app-permission', 'share'];

/** A logged-in user of the app, with an address that is made of their name. */
export function addPerson({ server, app }, nickname, fields) {
  const email = `${nickname.toLowerCase()}@people.test`;
  return makeUser(server, { app: app.id, nickname, email, ...fields });
}

export async function addUsers(context) {
  const { steps, app } = context;
  const user = await addPerson(context, 'Asa', {
    ...PROFILE,
    password: 'sjö gröna lyktor 🏮',
  });
  await addIdentities(context, user);
  steps.read(user.href);
  for (const part of PARTS) steps.read(`${user.href}/${part}?embed=item`);
  steps.read(`${user.href}/log?embed=item&_format=json`);
  for (const search of SEARCHES)
    steps.read(`/user?${new URLSearchParams({ app: app.id, ...search })}`);
  await addOtherKinds(context);
  await addRefusedUsers(context);
  return { user };
}

async function addIdentities({ server: { admin }, steps }, user) {
  steps.logIn('a password with an e-mail address', user.login);
  const wrong = { ...user.login, password: 'a wrong password' };
  steps.logIn('a wrong password', wrong, { refusal: 401 });
  await ok(admin.put(user.href, { expiresAt: LATER }));
  const identities = `${user.href}/identity`;
  await ok(admin.post(identities, { username: 'Åsa' }));
  steps.logIn('a password with a user name', {
    ...user.login,
    identifier: 'åsa',
  });
  const phone = await ok(
    admin.post(identities, { phone: '+1 202 555 0143', label: 'Båd' }),
  );
  await ok(admin.post(`${identities}/${phone.id}/mark-verified`));
}

async function addOtherKinds({ server, steps, tenant, app }) {
  const { admin, anyone } = server;
  const staff = await makeUser(server, {
    tenant: tenant.id,
    nickname: 'Sindri',
    email: 'sindri@staff.test',
    privileges: { [`/tenant/${tenant.id}`]: ['admin'] },
  });
  steps.logIn("a staff member's password", staff.login);
  steps.present("a tenant admin's JWT", staff.token);

  const guest = await ok(
    anyone.post('/session', { app: app.id, anonymous: true }),
  );
  steps.present("an anonymous user's JWT", guest.accessToken);

  const add = (fields) => addUser(server, { email: undefined, ...fields });
  const external = await add({ app: app.id, kind: 'external' });
  const issued = await ok(
    admin.post(`/user/${external}/access-token`, { carrier: 'key' }),
  );
  steps.present("an external user's key", issued.accessToken);

  const device = await add({
    tenant: tenant.id,
    kind: 'device',
    clientId: 'Gate-7',
  });
  const { key } = await ok(
    admin.post(`/user/${device}/api-key`, { name: 'Gate' }),
  );
  steps.logIn("a device's API key", { apiKey: key });

  const login = { app: app.id, password: PASSWORD };
  const email = 'pending@people.test';
  const pending = await ok(anyone.post('/sign-up', { ...login, email }));
  steps.read(`/user/${pending.id}/activation`);
  steps.logIn(
    'a pending user',
    { ...login, identifier: email },
    { refusal: 403 },
  );
  steps.post('an activation code', '/activate', {
    user: pending.id,
    code: pending.activationCode,
  });
}

/** An upgrade must not let these in. */
async function addRefusedUsers(context) {
  const { server, steps } = context;
  const inactive = await addPerson(context, 'Ivo');
  await ok(server.admin.put(inactive.href, { active: false }));
  steps.logIn('an inactive user', inactive.login, { refusal: 403 });

  const locked = await addPerson(context, 'Loki');
  for (const password of ['first guess', 'second guess', 'third guess'])
    await server.anyone.post('/session', { ...locked.login, password });
  steps.logIn('a user who is locked out', locked.login, { refusal: 429 });

  const disabled = await addPerson(context, 'Dagny');
  const { _links } = await ok(
    server.admin.get(`/credential?user=${disabled.id}`),
  );
  const { href } = _links.item[0];
  await ok(server.admin.put(href, { enabled: false, expiresAt: LATER }));
  steps.read(href);
  steps.logIn('a disabled password', disabled.login, { refusal: 401 });
}
