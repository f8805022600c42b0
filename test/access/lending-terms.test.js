import { all, giveRoles, lend, makeRole, makeSite } from '../support/access.js';
import { ok } from '../support/client.js';
import { makeTenant } from '../support/make.js';
import { refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

const server = useServer();
const rules = (path) => [{ path, access: 'r' }];

it("gives an app's base rules to its users who hold no role", async () => {
  const site = await makeSite(server);
  const user = await site.user();
  const may = async (path) =>
    (await site.check(user, { method: 'GET', path })).allowed;
  const change = { baseRules: rules('/boats') };
  const clerk = await site.staff(all('write-apps'));
  expect(await clerk.put(`/app/${site.app.id}`, change)).toMatchObject(
    refusal(403, 'forbidden'),
  );
  expect(await clerk.post('/app', { name: 'App', ...change })).toMatchObject(
    refusal(403, 'forbidden'),
  );
  await ok(site.root.put(`/app/${site.app.id}`, change));
  expect([await may('/boats'), await may('/maps')]).toEqual([true, false]);
  await ok(
    giveRoles(site.root, user, await site.role({ rules: rules('/maps') })),
  );
  expect([await may('/boats'), await may('/maps')]).toEqual([false, true]);
});

it('lets only the lenders that a role names lend it', async () => {
  const site = await makeSite(server);
  const [plain, captain, actor] = [
    await site.user(),
    await site.user(),
    await site.user(),
  ];
  const command = await site.role();
  await ok(giveRoles(site.root, captain, command));
  const elsewhere = await makeTenant(server);
  for (const [terms, expected] of [
    [{}, [201, 201]],
    [{ lenders: [command.id] }, [404, 201]],
    [{ lenders: ['none'] }, [201, 404]],
    [{ lenders: [] }, [404, 404]],
    [{ lendableIn: [site.tenant.id] }, [201, 201]],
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
  const site = await makeSite(server);
  const [one, other] = [await site.user(), await site.user()];
  const role = await site.role({ shareable: true });
  const given = await lend(server, one, other, role);
  const received = await lend(server, other, one, role);
  for (const [side, { id }] of Object.entries({ given, received })) {
    const { _embedded } = await ok(
      one.get(`${one.href}/share?side=${side}&embed=item`),
    );
    expect(_embedded.item).toMatchObject([{ id }]);
  }
});
