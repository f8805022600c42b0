import { ok } from '../support/client.js';
import {
  addUser,
  makeApp,
  makeUser,
  newEmail,
  PASSWORD,
} from '../support/make.js';
import { useServer } from '../support/server.js';

const server = useServer();

describe('the list of factors', () => {
  const factorsOf = (id) => ok(server.admin.get(`/user/${id}/auth-factor`));

  it('links to the password of a user who has one', async () => {
    const user = await makeUser(server);
    const { total, factors, _links } = await factorsOf(user.id);
    expect({ total, factors }).toEqual({
      total: 1,
      factors: { password: true, totp: false, passkey: false },
    });
    const { _templates } = await ok(user.get(_links.item[0].href));
    expect(_templates.default).toMatchObject({
      method: 'PUT',
      target: `${user.href}/password`,
    });
  });

  it('is empty without a password, and during an upgrade', async () => {
    const app = await makeApp(server, { allowAnonymous: true });
    const anonymous = await ok(
      server.anyone.post('/session', { app: app.id, anonymous: true }),
    );
    await ok(
      server.admin.post(`/user/${anonymous.user}/upgrade`, {
        email: newEmail(),
        password: PASSWORD,
      }),
    );
    for (const id of [await addUser(server), anonymous.user]) {
      expect(await factorsOf(id)).toMatchObject({
        total: 0,
        factors: { password: false },
        _links: { item: [] },
      });
    }
  });
});
