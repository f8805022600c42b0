import {
  all,
  giveRoles,
  lend,
  logged,
  makeAppFixture,
  privilegesOf,
  statusOf,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { newEmail, PASSWORD } from '../support/make.js';
import { useServer } from '../support/server.js';

const server = useServer();

const [ONE, TWO] = ['https://boats.test/1', 'https://boats.test/2'];

/** The key to a role with `terms`, lent by a user who holds `held`. */
async function makeShare(held, terms) {
  const fixture = await makeAppFixture(server);
  const [grantor, actor] = [await fixture.user(held), await fixture.user()];
  const role = await fixture.role({ ...terms, shareable: true });
  const key = await lend(server, grantor, actor, role);
  const takes = async (method, path) =>
    (await fixture.check(key, { method, path })).allowed;
  return { fixture, grantor, actor, role, key, takes };
}

describe("a shared key's privileges", () => {
  it.each([
    [all('sail', 'sell'), all('sail', 'cook'), all('sail')],
    [{ [ONE]: ['sail'] }, all('sail'), { [ONE]: ['sail'] }],
    [all('sail'), { [ONE]: ['sail'] }, { [ONE]: ['sail'] }],
    [{ [ONE]: ['sail'] }, { [TWO]: ['sail'] }, {}],
    [{ [ONE]: ['admin'] }, all('sail'), { [ONE]: ['sail'] }],
    [all('write-users'), all('read-users'), all('read-users')],
    [all('write-users'), all('write-access'), all('read-users')],
    [all('write-users'), all('write-apps'), {}],
    [all('admin'), {}, {}],
  ])(
    'from a grantor with %j and a role with %j are %j',
    async (held, privileges, both) => {
      const { key, role } = await makeShare(held, {});
      await ok(server.admin.put(role.href, { privileges }));
      expect(await privilegesOf(key)).toEqual(both);
    },
  );

  it('follow the grantor and the role from the next request', async () => {
    const privileges = all('read-users');
    const { grantor, role, key } = await makeShare(privileges, { privileges });
    const own = `${grantor.href}/privileges`;
    expect(await statusOf(key.get('/user'))).toBe(200);
    await ok(server.admin.put(own, {}));
    expect(await statusOf(key.get('/user'))).toBe(403);
    await ok(server.admin.put(own, privileges));
    expect(await statusOf(key.get('/user'))).toBe(200);
    await ok(server.admin.put(role.href, { privileges: {} }));
    expect(await statusOf(key.get('/user'))).toBe(403);
  });

  it("do not mix with the actor's own", async () => {
    const privileges = all('sail', 'cook');
    const { actor, key } = await makeShare(all('sail'), { privileges });
    await ok(server.admin.put(`${actor.href}/privileges`, all('cook')));
    expect(await privilegesOf(key)).toEqual(all('sail'));
    expect(await privilegesOf(actor)).toEqual(all('cook'));
  });
});

describe("a shared key's paths", () => {
  const lent = { path: '/(boats|docks)/[^/]+', access: 'ru' };
  const owned = { path: '/boats/.*', access: 'rd' };

  it('are those that both the role and the grantor have now', async () => {
    const { fixture, grantor, takes } = await makeShare({}, { rules: [lent] });
    await ok(
      giveRoles(
        fixture.secret,
        grantor,
        await fixture.role({ rules: [owned] }),
      ),
    );
    expect(await takes('GET', '/boats/1')).toBe(true);
    expect(await takes('PUT', '/boats/1')).toBe(false);
    expect(await takes('DELETE', '/boats/1')).toBe(false);
    expect(await takes('GET', '/docks/1')).toBe(false);
    await ok(giveRoles(fixture.secret, grantor));
    expect(await takes('GET', '/boats/1')).toBe(false);
  });

  it("are decided by the lent role's rule, for user and actor", async () => {
    const share = await makeShare({}, { name: 'Crew', rules: [lent] });
    const { fixture, grantor, actor, role, key } = share;
    await ok(
      giveRoles(
        fixture.secret,
        grantor,
        await fixture.role({ rules: [owned] }),
      ),
    );
    const answer = await fixture.check(key, {
      method: 'GET',
      path: '/boats/1',
    });
    expect(answer).toMatchObject({ user: grantor.id, actor: actor.id });
    expect(answer.decidedBy).toEqual({
      rule: lent,
      role: { id: role.id, name: 'Crew' },
    });
  });

  it("are all of the role's, and no others, from an admin", async () => {
    const { takes } = await makeShare(all('admin'), { rules: [lent] });
    expect(await takes('PUT', '/docks/1')).toBe(true);
    expect(await takes('DELETE', '/docks/1')).toBe(false);
  });

  it("are all of the grantor's, and no others, in a role with admin", async () => {
    const privileges = all('admin');
    const { fixture, grantor, takes } = await makeShare(privileges, {
      privileges,
    });
    expect(await takes('DELETE', '/docks/1')).toBe(true);
    await ok(server.admin.put(`${grantor.href}/privileges`, {}));
    await ok(
      giveRoles(
        fixture.secret,
        grantor,
        await fixture.role({ rules: [owned] }),
      ),
    );
    expect(await takes('DELETE', '/docks/1')).toBe(false);
    expect(await takes('DELETE', '/boats/1')).toBe(true);
  });
});

describe("a shared key, even with an admin's role,", () => {
  const makeAdminShare = () =>
    makeShare(all('admin'), { privileges: all('admin') });
  const password = { currentPassword: PASSWORD, newPassword: 'a new oilskin' };

  it.each([
    ['PUT', 'password', password, 204],
    ['POST', 'identity', { email: newEmail() }, 201],
    ['POST', 'api-key', { name: 'Mine' }, 201],
    ['GET', 'api-key', undefined, 200],
    ['POST', 'access-token', {}, 200],
    ['POST', 'one-time-token', {}, 200],
    ['GET', 'share', undefined, 200],
    ['DELETE', 'sessions', undefined, 204],
  ])(
    "cannot %s anyone's %s, as its grantor can",
    async (method, part, body, success) => {
      const { fixture, grantor, actor, key } = await makeAdminShare();
      const plain = await fixture.user();
      const send = (by, { href }) =>
        statusOf(by.send(method, `${href}/${part}`, body));
      for (const user of [grantor, actor, plain]) {
        expect(await send(key, user)).toBe(403);
      }
      expect(await send(grantor, plain)).toBe(success);
    },
  );

  it('cannot share again, or open a session', async () => {
    const { fixture, grantor, actor, role, key } = await makeAdminShare();
    const terms = { role: role.id, actor: (await fixture.user()).id };
    const post = (by, { href }) => statusOf(by.post(`${href}/share`, terms));
    expect(await post(key, grantor)).toBe(403);
    expect(await post(key, actor)).toBe(403);
    expect(await post(grantor, grantor)).toBe(201);
    const login = server.anyone.post('/session', { apiKey: key.token });
    expect(await statusOf(login)).toBe(403);
  });

  it('cannot change, deactivate or delete its grantor', async () => {
    const { grantor, key } = await makeAdminShare();
    const { href } = grantor;
    expect(await statusOf(key.put(href, { nickname: 'Mine' }))).toBe(403);
    expect(await statusOf(key.put(href, { active: false }))).toBe(403);
    expect(await statusOf(key.delete(href))).toBe(403);
    expect(await statusOf(grantor.delete(href))).toBe(204);
  });

  it("is logged under both names, also in the grantor's own log", async () => {
    const { fixture, grantor, actor, key } = await makeAdminShare();
    const user = await fixture.user();
    await ok(key.put(user.href, { nickname: 'Renamed' }));
    const entry = { user: user.id, actor: actor.id, grantor: grantor.id };
    const event = 'user-updated';
    for (const search of [{ user: grantor.id }, { actor: actor.id }]) {
      expect(await logged(server, { ...search, event })).toMatchObject([entry]);
    }
  });
});

it("does not show a shared key its grantor's record or log", async () => {
  const { grantor, key } = await makeShare(all('sail'), {});
  for (const href of [grantor.href, `${grantor.href}/log`]) {
    expect(await statusOf(key.get(href))).toBe(403);
    expect(await statusOf(grantor.get(href))).toBe(200);
  }
});
