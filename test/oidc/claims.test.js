import { decodeJwt } from 'jose';
import * as oidc from 'openid-client';
import { giveRoles, join, makeGroup, makeRole } from '../support/access.js';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { useServer } from '../support/server.js';
import { makeParty } from './relying-party.js';
import { makeApi } from './support.js';

const server = useServer();

/** The claims of the ID token, of userinfo and of an API's JWT. */
async function claimsEverywhere(party, user, scope, api) {
  const { identifier: resource } = api ?? (await makeApi(server, party.app));
  const plain = await party.logIn(user, { scope });
  const forApi = await party.logIn(user, { scope, resource });
  return [
    plain.claims(),
    await oidc.fetchUserInfo(party.config, plain.access_token, user.id),
    decodeJwt(forApi.access_token),
  ];
}

describe('the scopes roles and groups', () => {
  async function makeCrew() {
    const party = await makeParty(server);
    const app = party.app.id;
    const user = await party.addUser();
    const pilot = await makeRole(server, { app, name: 'Pilot' });
    const cook = await makeRole(server, { app, name: 'Cook' });
    const crew = await makeGroup(server, {
      app,
      name: 'Crew',
      roles: [cook.id],
    });
    await ok(giveRoles(server.admin, user, pilot));
    await ok(join(server.admin, crew, user));
    return { party, user, crew };
  }

  it('give arrays of names, each only if it is asked for', async () => {
    const { party, user } = await makeCrew();
    for (const claims of await claimsEverywhere(
      party,
      user,
      'openid roles groups',
    )) {
      expect(claims).toMatchObject({
        roles: ['Cook', 'Pilot'],
        groups: ['Crew'],
      });
      expect(claims).not.toHaveProperty('roles_truncated');
    }
    for (const claims of await claimsEverywhere(party, user, 'openid groups'))
      expect([claims.roles, claims.groups]).toEqual([undefined, ['Crew']]);
  });

  it('follow a change at the next refresh', async () => {
    const { party, user, crew } = await makeCrew();
    const { refresh_token } = await party.logIn(user, {
      scope: 'openid roles groups',
    });
    await ok(join(server.admin, crew, user, 'remove-member'));
    const tokens = await oidc.refreshTokenGrant(party.config, refresh_token);
    expect(tokens.claims()).toMatchObject({ roles: ['Pilot'], groups: [] });
  });

  it('may be repeated at the refresh of a login that ignored them', async () => {
    const { party, user } = await makeCrew();
    const { refresh_token } = await party.logIn(user, { scope: 'openid' });
    const tokens = await oidc.refreshTokenGrant(party.config, refresh_token, {
      scope: 'openid groups',
    });
    expect([tokens.scope, tokens.claims().groups]).toEqual([
      'openid',
      undefined,
    ]);
  });

  it("do not fail a third party's silent login that lacks consent to them", async () => {
    const party = await makeParty(server, { thirdParty: true });
    const [user, browser] = [await party.addUser(), browserAgent(server.url)];
    const groupsOf = async (more) =>
      (
        await party.logIn(user, { scope: 'openid groups', ...more }, browser)
      ).claims().groups;
    await groupsOf({ scope: 'openid' });
    expect(await groupsOf({ prompt: 'none' })).toBeUndefined();
    await groupsOf();
    expect(await groupsOf({ prompt: 'none' })).toEqual([]);
  });

  it('are cut at 100 names or 2,000 bytes, and say so', async () => {
    const party = await makeParty(server);
    const app = party.app.id;
    const user = await party.addUser();
    const long = Array.from('abcdefghijk', (letter) => letter.repeat(190));
    const short = Array.from({ length: 101 }, (_, at) => `g${100 + at}`);
    const roles = await Promise.all(
      long.map((name) => makeRole(server, { app, name })),
    );
    await ok(giveRoles(server.admin, user, ...roles));
    const many = await Promise.all(
      short.map((name) => makeRole(server, { app, name })),
    );
    const other = await party.addUser();
    await ok(giveRoles(server.admin, other, ...many.slice(0, 50)));
    for (const some of [many.slice(50, 100), many.slice(100)]) {
      const group = await makeGroup(server, {
        app,
        roles: some.map(({ id }) => id),
      });
      await ok(join(server.admin, group, other));
    }
    for (const [who, names] of [
      [user, long.slice(0, 10)],
      [other, short.slice(0, 100)],
    ]) {
      for (const claims of await claimsEverywhere(
        party,
        who,
        'openid roles groups',
      )) {
        expect(claims).toMatchObject({ roles: names, roles_truncated: true });
        expect(claims).not.toHaveProperty('groups_truncated');
      }
    }
  });

  it('can make a JWT long, which /check still takes', async () => {
    const party = await makeParty(server);
    const app = party.app.id;
    const user = await party.addUser();
    for (const letter of 'abcdefghij') {
      const name = letter.repeat(190);
      const { id } = await makeRole(server, { app, name });
      await ok(
        join(
          server.admin,
          await makeGroup(server, { app, name, roles: [id] }),
          user,
        ),
      );
    }
    const { identifier: resource } = await makeApi(server, party.app);
    const { access_token: token } = await party.logIn(user, {
      scope: 'openid roles groups',
      resource,
    });
    expect(token.length).toBeGreaterThan(5000);
    expect(
      await ok(server.admin.post('/check', { token, privilege: 'any' })),
    ).toMatchObject({ active: true });
  });
});

describe('the claims that an app declares', () => {
  const readOnly = true;
  const declared = {
    attributeSchema: {
      properties: { plan: { readOnly }, notes: { readOnly } },
    },
    claims: {
      plan: 'attributes.plan',
      notes: 'attributes.notes',
      'https://shop.test/language': 'locale',
      zone: 'zoneinfo',
    },
  };
  const profile = {
    locale: 'nb',
    attributes: { plan: { tier: 2 }, notes: 'n'.repeat(2000) },
  };

  it('are in the ID token, userinfo and the JWT, unless they are empty or too large', async () => {
    const party = await makeParty(server, declared);
    const user = await party.addUser(profile);
    for (const claims of await claimsEverywhere(party, user, 'openid')) {
      expect(claims).toMatchObject({
        plan: { tier: 2 },
        'https://shop.test/language': 'nb',
        notes_truncated: true,
      });
      expect(claims).not.toHaveProperty('notes');
      expect(claims).not.toHaveProperty('zone');
    }
  });

  it("are, in a JWT, those of the API's own app", async () => {
    const owner = await makeParty(server, declared);
    const party = await makeParty(server, {
      pool: owner.app.pool,
      claims: { plan: 'nickname' },
    });
    const api = await makeApi(server, owner.app);
    const all = await claimsEverywhere(
      party,
      await owner.addUser(profile),
      'openid',
      api,
    );
    expect(all.map(({ plan }) => plan)).toEqual([
      'Someone',
      'Someone',
      { tier: 2 },
    ]);
  });

  it("reach a third party only in the API's JWT, and only with the scope profile", async () => {
    const owner = await makeParty(server, declared);
    const party = await makeParty(server, {
      pool: owner.app.pool,
      thirdParty: true,
    });
    const [user, api] = [
      await owner.addUser(profile),
      await makeApi(server, owner.app),
    ];
    const plans = async (scope) =>
      (await claimsEverywhere(party, user, scope, api)).map(({ plan }) => plan);
    expect(await plans('openid')).toEqual([undefined, undefined, undefined]);
    expect(await plans('openid profile')).toEqual([
      undefined,
      undefined,
      { tier: 2 },
    ]);
  });
});
