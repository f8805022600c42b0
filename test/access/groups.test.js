import {
  all,
  join,
  logged,
  makeGroup,
  makeAppFixture,
  NO_ID,
  privilegesOf,
  statusOf,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const read = (href) => ok(server.admin.get(href));
const add = (group, user) => join(server.admin, group, user);
const remove = (group, user) =>
  join(server.admin, group, user, 'remove-member');

async function membersOf(group) {
  const { _links } = await read(group._links['member-collection'].href);
  return _links.item.map(({ href }) => href);
}

describe('a group', () => {
  it("is made by an app's secret key for that app's pool", async () => {
    const { app, secret, role } = await makeAppFixture(server);
    const roles = [(await role()).id];
    const sent = { name: 'Watch', privileges: all('sail'), roles };
    const { status, headers, body } = await secret.post('/group', sent);
    expect([status, headers.location]).toEqual([201, `/group/${body.id}`]);
    expect(await read(headers.location)).toMatchObject({
      ...sent,
      pool: app.pool,
    });
  });

  it('can be sent back as it was read, and keeps what an edit leaves out', async () => {
    const fixture = await makeAppFixture(server);
    const terms = {
      privileges: all('sail'),
      roles: [(await fixture.role()).id],
    };
    const { href } = await fixture.group({ ...terms, description: 'Nights' });
    await ok(server.admin.put(href, { ...(await read(href)), name: 'Dogs' }));
    await ok(server.admin.put(href, { description: null }));
    expect(await read(href)).toMatchObject({
      ...terms,
      name: 'Dogs',
      description: null,
    });
  });

  it("is not made at all with another app's role", async () => {
    const [fixture, other] = [
      await makeAppFixture(server),
      await makeAppFixture(server),
    ];
    const roles = [(await other.role()).id];
    expect(
      await server.admin.post('/group', {
        name: 'X',
        app: fixture.app.id,
        roles,
      }),
    ).toMatchObject(invalid('roles'));
    expect((await ok(fixture.secret.get('/group'))).total).toBe(0);
  });

  it('gives its members its grants and roles, as they are now', async () => {
    const fixture = await makeAppFixture(server);
    const [member, outsider] = [await fixture.user(), await fixture.user()];
    const role = await fixture.role({ privileges: all('cook') });
    const terms = { privileges: all('sail'), roles: [role.id] };
    const group = await fixture.group(terms);
    await ok(add(group, member));
    expect(await privilegesOf(member)).toEqual(all('sail', 'cook'));
    expect(await privilegesOf(outsider)).toEqual({});
    await ok(server.admin.put(group.href, { roles: [] }));
    expect(await privilegesOf(member)).toEqual(all('sail'));
    await ok(server.admin.delete(group.href));
    expect(await privilegesOf(member)).toEqual({});
  });

  it('gives staff a built-in privilege until they leave', async () => {
    const { tenant, staff } = await makeAppFixture(server);
    const privileges = all('read-apps');
    const group = await makeGroup(server, { tenant: tenant.id, privileges });
    const member = await staff();
    await ok(add(group, member));
    expect((await ok(member.get('/app'))).total).toBe(1);
    await ok(remove(group, member));
    expect(await statusOf(member.get('/app'))).toBe(403);
  });

  it('shows a member its name, but not its grants or other members', async () => {
    const fixture = await makeAppFixture(server);
    const [member, outsider] = [await fixture.user(), await fixture.user()];
    const group = await fixture.group({
      name: 'Watch',
      privileges: all('sail'),
    });
    await ok(add(group, member));
    const [link] = (await ok(member.get(member.href)))._links.group;
    const seen = await ok(member.get(link.href));
    expect(seen.name).toBe('Watch');
    expect(seen).not.toHaveProperty('privileges');
    expect(Object.keys(seen._links)).toEqual(['self']);
    expect(await statusOf(join(member, group, outsider))).toBe(403);
    expect(await statusOf(outsider.get(group.href))).toBe(404);
    expect(await statusOf(join(outsider, group, outsider))).toBe(404);
  });

  it('is not changed, joined or deleted on a stale If-Match', async () => {
    const fixture = await makeAppFixture(server);
    const group = await fixture.group();
    const { href } = group;
    const tag = { 'if-match': (await server.admin.get(href)).headers.etag };
    const edits = await atOnce(4, (at) =>
      server.admin.put(href, { privileges: all(`p${at}`) }, tag),
    );
    expect(tally(edits)).toEqual({ 204: 1, 412: 3 });
    const memberHref = (await fixture.user()).href;
    const change = { operation: 'add-member', memberHref };
    expect(await statusOf(server.admin.patch(href, change, tag))).toBe(412);
    expect(await statusOf(server.admin.delete(href, tag))).toBe(412);
    expect(await membersOf(group)).toEqual([]);
  });
});

describe('a member', () => {
  it.each([
    ['id', (user) => user.id],
    ['link', (user) => user.href],
    ['URL', (user) => server.url + user.href],
    ['address', (user) => `mailto:${user.email.toUpperCase()}`],
  ])('is named by their %s', async (_what, nameOf) => {
    const fixture = await makeAppFixture(server);
    const [group, user] = [await fixture.group(), await fixture.user()];
    expect(await statusOf(add(group, { href: nameOf(user) }))).toBe(204);
    expect(await membersOf(group)).toEqual([user.href]);
    expect(await statusOf(remove(group, { href: nameOf(user) }))).toBe(204);
    expect(await membersOf(group)).toEqual([]);
  });

  it('joins and leaves once, however often it is asked', async () => {
    const fixture = await makeAppFixture(server);
    const [group, user] = [await fixture.group(), await fixture.user()];
    for (const [change, event] of [
      [add, 'group-joined'],
      [remove, 'group-left'],
    ]) {
      const responses = await atOnce(4, () => change(group, user));
      expect(tally(responses)).toEqual({ 204: 4 });
      expect(await logged(server, { user: user.id, event })).toMatchObject([
        { details: { id: group.id } },
      ]);
    }
  });

  it("must be a known user of the group's pool, and no group", async () => {
    const fixture = await makeAppFixture(server);
    const group = await fixture.group();
    expect(await add(group, await fixture.staff())).toMatchObject(
      invalid('memberHref'),
    );
    for (const href of [NO_ID, 'mailto:nobody@people.test', group.href]) {
      expect(await add(group, { href })).toMatchObject(
        refusal(404, 'not-found', 'memberHref'),
      );
    }
    expect(await membersOf(group)).toEqual([]);
  });

  it('leaves by being deleted', async () => {
    const fixture = await makeAppFixture(server);
    const [group, user] = [await fixture.group(), await fixture.user()];
    await ok(add(group, user));
    await ok(server.admin.delete(user.href));
    expect(await membersOf(group)).toEqual([]);
  });

  it('is in at most 100 groups', async () => {
    const fixture = await makeAppFixture(server);
    const user = await fixture.user();
    const groups = await atOnce(101, () => fixture.group());
    const responses = await atOnce(101, (at) => add(groups[at], user));
    expect(tally(responses)).toEqual({ 204: 100, 409: 1 });
  });
});
