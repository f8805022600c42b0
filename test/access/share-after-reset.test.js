import { lend, makeAppFixture, works } from '../support/access.js';
import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import { useServer } from '../support/server.js';

let mailbox;
const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});
afterAll(() => mailbox.stop());

it.each(['grantor', 'actor'])(
  "ends a share when the owner of its %s's unproven address resets the password",
  async (side) => {
    const fixture = await makeAppFixture(server);
    const users = {
      grantor: await fixture.user(),
      actor: await fixture.user(),
    };
    const role = await fixture.role({ shareable: true });
    const key = await lend(server, users.grantor, users.actor, role);
    const { email } = users[side];
    await ok(
      server.anyone.post('/password-reset', { email, app: fixture.app.id }),
    );
    const { link } = await mailbox.take(email);
    expect(await works(key)).toBe(true);
    await ok(
      server.anyone.post(link.pathname, {
        token: link.searchParams.get('token'),
        newPassword: 'the rightful owner',
      }),
    );
    expect(await works(key)).toBe(false);
  },
);
