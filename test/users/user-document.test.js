import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeTenant,
  makeUser,
  newEmail,
} from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

describe('the user document', () => {
  it('has the links and fields of the a12n API', async () => {
    const email = newEmail();
    const { href } = await makeUser(server, {
      email,
      nickname: 'Odile',
      privileges: { '*': ['read-users', 'ferry:beta'] },
    });
    const { headers, body } = await server.admin.get(href);
    const allowing = (method) => ({ hints: { allow: [method] } });
    expect(headers['content-type']).toBe('application/hal+json');
    expect(body._links).toMatchObject({
      self: { href, title: 'Odile' },
      me: [{ href: `mailto:${email}`, title: 'Odile' }],
      up: { href: '/user' },
      group: [],
      describedby: { type: 'application/schema+json' },
      'auth-log': { href: `${href}/log`, type: 'text/csv' },
      'one-time-token': { href: `${href}/one-time-token`, ...allowing('POST') },
      'access-token': { href: `${href}/access-token`, ...allowing('POST') },
      'identity-collection': { href: `${href}/identity` },
      'auth-factor-collection': { href: `${href}/auth-factor` },
      'active-sessions': { href: `${href}/sessions` },
      'app-permission-collection': { href: `${href}/app-permission` },
      'edit-form': { href: `${href}/edit` },
      privileges: { href: `${href}/edit/privileges` },
      password: { href: `${href}/password`, ...allowing('PUT') },
    });
    expect(body).toMatchObject({
      nickname: 'Odile',
      active: true,
      type: 'user',
      hasPassword: true,
    });
    expect(body.privileges['*'].toSorted()).toEqual([
      'ferry:beta',
      'read-users',
    ]);
    for (const time of [body.createdAt, body.modifiedAt]) {
      expect(new Date(time).toISOString()).toBe(time);
    }
  });

  it('keeps privileges and hasPassword from a caller who may only read', async () => {
    const reader = await makeUser(server, {
      privileges: { '*': ['read-users'] },
    });
    const other = await makeUser(server);
    const { _embedded } = await ok(
      reader.get(`/user?embed=item&email=${other.email}`),
    );
    for (const document of [
      await ok(reader.get(other.href)),
      _embedded.item[0],
    ]) {
      expect(document.email).toBe(other.email);
      for (const name of [
        'privileges',
        'roles',
        'hasPassword',
        'lockedUntil',
      ]) {
        expect(document).not.toHaveProperty(name);
      }
      expect(document._links).not.toHaveProperty('password');
    }
    expect(await ok(other.get(other.href))).toMatchObject({
      privileges: {},
      hasPassword: true,
    });
  });

  it('is edited through its edit form, unless someone came first', async () => {
    const href = `/user/${await addUser(server)}`;
    const { headers } = await server.admin.get(`${href}/edit`);
    const post = (fields) =>
      server.admin.post(`${href}/edit`, new URLSearchParams(fields), {
        'if-match': headers.etag,
      });
    expect(await post({ nickname: 'First', active: 'false' })).toMatchObject({
      status: 303,
      headers: { location: href },
    });
    expect(await post({ nickname: 'Second' })).toMatchObject(
      refusal(412, 'stale-version'),
    );
    expect(await ok(server.admin.get(href))).toMatchObject({
      nickname: 'First',
      active: false,
    });
  });

  it('shares its ETag with its identities', async () => {
    const href = `/user/${await addUser(server)}`;
    const { headers } = await server.admin.post(`${href}/identity`, {
      email: newEmail(),
    });
    const read = { 'if-match': (await server.admin.get(href)).headers.etag };
    expect(headers.etag).toBe(read['if-match']);
    await ok(server.admin.put(headers.location, { label: 'First' }, read));
    const stale = refusal(412, 'stale-version');
    expect(
      await server.admin.put(headers.location, { label: 'Second' }, read),
    ).toMatchObject(stale);
    expect(await server.admin.delete(headers.location, read)).toMatchObject(
      stale,
    );
    expect((await ok(server.admin.get(headers.location))).label).toBe('First');
  });

  it('lets one of several edits with the same ETag through', async () => {
    const href = `/user/${await addUser(server)}`;
    const { headers, body } = await server.admin.get(href);
    const names = ['A', 'B', 'C', 'D', 'E'];
    const answers = await Promise.all(
      names.map((nickname) =>
        server.admin.put(
          href,
          { ...body, nickname },
          { 'if-match': headers.etag },
        ),
      ),
    );
    const statuses = answers.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([204, 412, 412, 412, 412]);
    expect((await ok(server.admin.get(href))).nickname).toBe(
      names[statuses.indexOf(204)],
    );
  });
});

describe('a new user', () => {
  const create = (href) =>
    server.admin.post('/user', {
      _links: { me: { href } },
      nickname: 'Tam',
      type: 'user',
    });

  it.each(['mailto:tam+boats@ferry.test', 'tel:+351210000001'])(
    'is known by the me link %s, once',
    async (href) => {
      const { status, text, headers } = await create(href);
      expect([status, text]).toEqual([201, '']);
      const user = await ok(server.admin.get(headers.location));
      expect(user).toMatchObject({
        _links: { me: [{ href }] },
        hasPassword: false,
      });
      expect(await create(href)).toMatchObject(refusal(409, 'taken'));
    },
  );

  it('is refused with a me link that is no address', async () => {
    expect(await create('https://ferry.test/tam')).toMatchObject(
      invalid('_links.me'),
    );
  });
});

describe('the collection', () => {
  let path, ids;

  beforeAll(async () => {
    const tenant = await makeTenant(server);
    const { id: app } = await makeApp(server, { tenant: tenant.id });
    ids = [
      await addUser(server, { app, nickname: 'Una' }),
      await addUser(server, { app, nickname: 'Vic' }),
    ];
    path = `/user?app=${app}`;
  });

  it('holds links and a total, and by default no users', async () => {
    const list = await ok(
      server.admin.get(path, { prefer: 'transclude=item-x' }),
    );
    expect(list.total).toBe(2);
    expect(list._links.item).toEqual([
      { href: `/user/${ids[0]}`, title: 'Una' },
      { href: `/user/${ids[1]}`, title: 'Vic' },
    ]);
    expect(list).not.toHaveProperty('_embedded');
  });

  it.each([
    ['&embed=item', undefined],
    ['', 'transclude=item'],
    ['', 'Transclude = "author, item"'],
    ['', 'return=minimal, transclude="author;item"'],
  ])('embeds whole users for "%s" and Prefer: %s', async (query, prefer) => {
    const list = await ok(server.admin.get(path + query, prefer && { prefer }));
    const alone = await Promise.all(
      ids.map((id) => ok(server.admin.get(`/user/${id}`))),
    );
    expect(list._embedded.item).toEqual(alone);
    expect(list._links.item).toHaveLength(2);
  });
});
