import { bearerAuth, Client } from 'ketting';
import { openMailbox } from '../support/mailbox.js';
import { PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';

let mailbox;

beforeAll(async () => {
  mailbox = await openMailbox();
});

afterAll(() => mailbox.stop());

const server = useServer(() => ({ SMTP_URL: mailbox.url }));

/** The home resource. Nothing else in this file knows a path. */
function home(token) {
  const client = new Client(server.url);
  if (token) client.use(bearerAuth(token));
  return client.go();
}

/** Submits one of the forms that the resource offers now. */
async function act(resource, name, fields = {}) {
  return (await resource.refresh()).action(name).submit(fields);
}

async function read(resource) {
  return (await (await resource).refresh()).data;
}

async function itemOf(list, isWanted) {
  const resource = await list;
  const items = (await resource.refresh()).followAll('item');
  for (const item of items) if (isWanted(await read(item))) return item;
  throw new Error(`${resource.uri} has no such item.`);
}

it("runs a user's whole life by links and forms", async () => {
  const admin = home(server.admin.token);
  const email = 'ines@ferry.test';

  // An admin makes an app, and someone signs up for it.
  await act(await admin.follow('app-collection'), 'create', { name: 'Ferry' });
  const app = await itemOf(
    admin.follow('app-collection'),
    ({ name }) => name === 'Ferry',
  );
  const signedUp = await act(app, 'sign-up', {
    email,
    password: PASSWORD,
    nickname: 'Ines',
  });
  const code = (await mailbox.take(email)).link.searchParams.get('code');
  await signedUp.action('activate').submit({ code });
  const login = await act(app, 'login', {
    identifier: email,
    password: PASSWORD,
  });
  const me = await home(login.data.accessToken).follow('authenticated-as');
  expect(await read(me)).toMatchObject({
    email,
    emailVerified: true,
    active: true,
  });

  // She edits her profile, by a form and by GET, change, PUT.
  await act(me, 'edit', { givenName: 'Inês' });
  await me.put({ data: { ...(await read(me)), locale: 'pt-PT' } });
  expect(await read(me)).toMatchObject({ givenName: 'Inês', locale: 'pt-PT' });

  // She moves to a new address.
  const moved = 'ines@harbour.test';
  const identities = await me.follow('identity-collection');
  await act(identities, 'create', { email: moved });
  const added = await itemOf(identities, ({ value }) => value === moved);
  await act(added, 'verify');
  await act(home().go((await mailbox.take(moved)).link.href), 'default');
  await act(added, 'make-primary', { currentPassword: PASSWORD });
  await act(await itemOf(identities, ({ value }) => value === email), 'delete');
  expect((await me.refresh()).links.getMany('me')).toMatchObject([
    { href: `mailto:${moved}` },
  ]);

  // She changes her password, forgets it, and resets it.
  await act(await me.follow('password'), 'default', {
    currentPassword: PASSWORD,
    newPassword: 'soon to be forgotten',
  });
  await act(app, 'reset-password', { email: moved });
  const newPassword = 'written down this time';
  await act(home().go((await mailbox.take(moved)).link.href), 'default', {
    newPassword,
  });
  await expect(me.refresh()).rejects.toMatchObject({ status: 401 });
  const again = await act(app, 'login', {
    identifier: moved,
    password: newPassword,
  });
  const her = await home(again.data.accessToken).follow('authenticated-as');

  // The admin finds her, and gives her a privilege and a group.
  const found = await act(await admin.follow('user-collection'), 'search', {
    q: 'ines',
  });
  const user = found.follow('item');
  await act(await user.follow('privileges'), 'add', { privilege: 'board' });
  await act(app, 'create-group', {
    name: 'Crew',
    privileges: { '*': ['moor'] },
  });
  await act(await app.follow('group-collection').follow('item'), 'add-member', {
    memberHref: user.uri,
  });
  expect((await read(her)).privileges).toEqual({ '*': ['board', 'moor'] });
  expect((await read(her.follow('group'))).name).toBe('Crew');

  // Her log tells the story.
  const log = await (
    await her.follow('auth-log')
  ).get({ headers: { prefer: 'transclude=item' } });
  expect(log.getEmbedded().map(({ data }) => data.event)).toEqual(
    expect.arrayContaining([
      'user-signed-up',
      'identity-verified',
      'password-changed',
      'group-joined',
    ]),
  );

  // She is deactivated, and comes back by a one-time token.
  await act(user, 'deactivate');
  await expect(her.refresh()).rejects.toMatchObject({ status: 401 });
  await act(user, 'activate');
  const issued = await act(
    (await user.refresh()).follow('one-time-token'),
    'default',
  );
  const { data } = await issued.action('exchange').submit({});
  const back = await home(data.access_token).follow('authenticated-as');
  expect((await read(back)).email).toBe(moved);

  // To delete her account, she has to log in herself.
  expect((await back.get()).hasAction('delete')).toBe(false);
  const last = await act(app, 'login', {
    identifier: moved,
    password: newPassword,
  });
  await act(
    await home(last.data.accessToken).follow('authenticated-as'),
    'delete',
  );
  await expect(user.refresh()).rejects.toMatchObject({
    status: 404,
    body: { code: 'not-found' },
  });
});

it('creates a user by following Location, and reads a list in one request', async () => {
  const users = await home(server.admin.token).follow('user-collection');
  const _links = { me: { href: 'mailto:rui@harbour.test' } };
  const made = await users.postFollow({
    serializeBody: () =>
      JSON.stringify({ _links, nickname: 'Rui', type: 'user' }),
    headers: { 'content-type': 'application/hal+json' },
  });
  expect(await read(made)).toMatchObject({ email: 'rui@harbour.test' });

  const list = await home(server.admin.token).follow('user-collection');
  const items = await list.followAll('item').preferTransclude();
  expect(items.map((item) => item.getCache()?.data.nickname)).toContain('Rui');
});
