import {
  all,
  lend,
  logged,
  makeApiKey,
  makeRole,
  makeAppFixture,
  statusOf,
  works,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { newEmail } from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();

const sharesOf = (user) => `${user.href}/share`;

async function makePair() {
  const fixture = await makeAppFixture(server);
  const [grantor, actor] = [await fixture.user(), await fixture.user()];
  const role = await fixture.role({ name: 'Crew', shareable: true });
  const offer = (terms) =>
    grantor.post(sharesOf(grantor), { role: role.id, ...terms });
  return { fixture, grantor, actor, role, offer };
}

async function makeShare() {
  const pair = await makePair();
  const key = await lend(server, pair.grantor, pair.actor, pair.role);
  return { ...pair, key };
}

describe('lending a role', () => {
  it('gives a key to the user with that address, and to nobody else', async () => {
    const { fixture, grantor, actor, role, offer } = await makePair();
    const { status, headers, body } = await offer({ email: actor.email });
    expect(status).toBe(201);
    expect(headers.location).toBe(`${sharesOf(grantor)}/${body.id}`);
    const terms = { user: grantor.id, actor: actor.id, role: role.id };
    expect(body).toMatchObject(terms);
    const list = (by, user) => ok(by.get(`${sharesOf(user)}?embed=item`));
    const [{ key }] = (await list(actor, actor))._embedded.item;
    expect(await ok(server.as(key).get('/session/current'))).toMatchObject({
      credential: 'share',
      user: grantor.id,
      actor: actor.id,
      roles: [{ id: role.id }],
    });
    for (const seen of [
      body,
      await list(grantor, grantor),
      await list(fixture.secret, actor),
      await list(server.admin, actor),
      await server.storage.sql('SELECT * FROM share'),
      await logged(server, { user: grantor.id }),
    ]) {
      expect(JSON.stringify(seen)).toContain(body.id);
      expect(JSON.stringify(seen)).not.toContain(key);
    }
  });

  it('is offered, and works, for shareable roles of the app and above', async () => {
    const { fixture, grantor, actor, role, offer } = await makePair();
    const other = await makeAppFixture(server);
    const terms = { tenant: fixture.tenant.id, shareable: true };
    const wide = await makeRole(server, terms);
    for (const { id } of [
      await fixture.role(),
      await other.role({ shareable: true }),
      await makeRole(server, { ...terms, tenant: other.tenant.id }),
    ]) {
      expect(await offer({ actor: actor.id, role: id })).toMatchObject(
        refusal(404, 'not-found', 'role'),
      );
    }
    const { create } = (await ok(grantor.get(sharesOf(grantor))))._templates;
    const options = create.properties[0].options.inline;
    expect(options.map(({ value }) => value)).toEqual([role.id, wide.id]);
    expect(await statusOf(offer({ actor: actor.id, role: wide.id }))).toBe(201);
  });

  it('needs one other active user of the same pool', async () => {
    const { fixture, grantor, actor, offer } = await makePair();
    const stranger = await (await makeAppFixture(server)).user();
    const inactive = await fixture.user();
    await ok(server.admin.put(inactive.href, { active: false }));
    for (const { id, email } of [stranger, inactive, await fixture.staff()]) {
      expect(await statusOf(offer({ actor: id }))).toBe(404);
      expect(await statusOf(offer({ email }))).toBe(404);
    }
    expect(await offer({ actor: grantor.id })).toMatchObject(invalid('actor'));
    expect(await offer({})).toMatchObject(invalid('email'));
    expect(await offer({ actor: actor.id, email: actor.email })).toMatchObject(
      invalid('email'),
    );
  });

  it('does not reach someone who has only claimed the address', async () => {
    const { actor, offer } = await makePair();
    const email = newEmail();
    await ok(actor.post(`${actor.href}/identity`, { email }));
    expect(await offer({ email })).toMatchObject(
      refusal(404, 'not-found', 'email'),
    );
  });

  it('happens once for one role and one user', async () => {
    const { actor, offer } = await makePair();
    const responses = await atOnce(4, () => offer({ actor: actor.id }));
    expect(tally(responses)).toEqual({ 201: 1, 409: 3 });
  });

  it('stops at 100 shares', async () => {
    const { fixture, actor, offer } = await makePair();
    const roles = await atOnce(101, () => fixture.role({ shareable: true }));
    const responses = await atOnce(101, (at) =>
      offer({ actor: actor.id, role: roles[at].id }),
    );
    expect(tally(responses)).toEqual({ 201: 100, 409: 1 });
  });

  it("is the grantor's own act, not an admin's or a limited key's", async () => {
    const { fixture, grantor, actor, role } = await makePair();
    const limited = await makeApiKey(server, grantor, { privileges: {} });
    const post = (by) =>
      statusOf(by.post(sharesOf(grantor), { role: role.id, actor: actor.id }));
    for (const by of [server.admin, fixture.secret, limited]) {
      expect(await post(by)).toBe(403);
    }
    expect(await post(await makeApiKey(server, grantor))).toBe(201);
  });
});

describe('a share', () => {
  it.each(['grantor', 'actor'])('is revoked by its %s', async (side) => {
    const { [side]: party, ...share } = await makeShare();
    const { id } = share.key;
    const href = `${sharesOf(party)}/${id}`;
    expect(await works(share.key)).toBe(true);
    expect(await statusOf(party.delete(href))).toBe(204);
    expect(await works(share.key)).toBe(false);
    expect(await statusOf(party.get(href))).toBe(404);
    const search = { actor: party.id, event: 'share-revoked' };
    expect(await logged(server, search)).toMatchObject([{ details: { id } }]);
  });

  it('is neither seen nor revoked by a third user', async () => {
    const { fixture, key } = await makeShare();
    const third = await fixture.user();
    for (const href of [key.href, `${sharesOf(third)}/${key.id}`]) {
      expect(await statusOf(third.get(href))).toBe(404);
      expect(await statusOf(third.delete(href))).toBe(404);
    }
    expect(await works(key)).toBe(true);
  });

  it('gets a new key when it is made again', async () => {
    const { grantor, actor, role, key } = await makeShare();
    await ok(grantor.delete(key.href));
    expect(await works(await lend(server, grantor, actor, role))).toBe(true);
    expect(await works(key)).toBe(false);
  });

  it.each(['grantor', 'actor'])(
    'rests while its %s is inactive',
    async (side) => {
      const { [side]: party, key } = await makeShare();
      await ok(server.admin.put(party.href, { active: false }));
      expect(await works(key)).toBe(false);
      await ok(server.admin.put(party.href, { active: true }));
      expect(await works(key)).toBe(true);
    },
  );

  it.each(['grantor', 'actor', 'role'])('ends with its %s', async (part) => {
    const share = await makeShare();
    await ok(server.admin.delete(share[part].href));
    expect(await works(share.key)).toBe(false);
  });

  it('ends for good when its role stops being shareable', async () => {
    const { role, key } = await makeShare();
    await ok(server.admin.put(role.href, { privileges: all('sail') }));
    expect(await works(key)).toBe(true);
    await ok(server.admin.put(role.href, { shareable: false }));
    await ok(server.admin.put(role.href, { shareable: true }));
    expect(await works(key)).toBe(false);
  });
});
