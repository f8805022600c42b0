import {
  all,
  giveRoles,
  lend,
  makeRole,
  makeAppFixture,
} from '../support/access.js';
import { ok } from '../support/client.js';
import { makeTenant } from '../support/make.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const rules = (path) => [{ path, access: 'r' }];

it("gives an app's base rules to its users who hold no role", async () => {
  const fixture = await makeAppFixture(server);
  const user = await fixture.user();
  const may = async (path) =>
    (await fixture.check(user, { method: 'GET', path })).allowed;
  const change = { baseRules: rules('/boats') };
  const clerk = await fixture.staff(all('write-apps'));
  expect(await clerk.put(`/app/${fixture.app.id}`, change)).toMatchObject(
    refusal(403, 'forbidden'),
  );
  expect(await clerk.post('/app', { name: 'App', ...change })).toMatchObject(
    refusal(403, 'forbidden'),
  );
  await ok(fixture.root.put(`/app/${fixture.app.id}`, change));
  expect([await may('/boats'), await may('/maps')]).toEqual([true, false]);
  await ok(
    giveRoles(
      fixture.root,
      user,
      await fixture.role({ rules: rules('/maps') }),
    ),
  );
  expect([await may('/boats'), await may('/maps')]).toEqual([false, true]);
});

it('lets only the lenders that a role names lend it', async () => {
  const fixture = await makeAppFixture(server);
  const [plain, captain, actor] = [
    await fixture.user(),
    await fixture.user(),
    await fixture.user(),
  ];
  const command = await fixture.role();
  await ok(giveRoles(fixture.root, captain, command));
  const elsewhere = await makeTenant(server);
  for (const [terms, expected] of [
    [{}, [201, 201]],
    [{ lenders: [command.id] }, [404, 201]],
    [{ lenders: ['none'] }, [201, 404]],
    [{ lenders: [] }, [404, 404]],
    [{ lendableIn: [fixture.tenant.id] }, [201, 201]],
    [{ lendableIn: [elsewhere.id] }, [404, 404]],
  ]) {
    const role = await makeRole(server, { shareable: true, ...terms });
    const statuses = [];
    for (const user of [plain, captain]) {
      statuses.push(
        (
          await user.post(`${user.href}/share`, {
            role: role.id,
            actor: actor.id,
          })
        ).status,
      );
    }
    expect([terms, statuses]).toEqual([terms, expected]);
  }
});

it('lists the shares of one side', async () => {
  const fixture = await makeAppFixture(server);
  const [one, other] = [await fixture.user(), await fixture.user()];
  const role = await fixture.role({ shareable: true });
  const given = await lend(server, one, other, role);
  const received = await lend(server, other, one, role);
  for (const [side, { id }] of Object.entries({ given, received })) {
    const { _embedded } = await ok(
      one.get(`${one.href}/share?side=${side}&embed=item`),
    );
    expect(_embedded.item).toMatchObject([{ id }]);
  }
});
