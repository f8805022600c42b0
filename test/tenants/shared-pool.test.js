import { ok } from '../support/client.js';
import { everyItem } from '../support/every-page.js';
import { openMailbox } from '../support/mailbox.js';
import { makeApp, newEmail, PASSWORD } from '../support/make.js';
import { invalid, refusal } from '../support/refusal.js';
import { useServer } from '../support/server.js';

let mailbox;
const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});
const CLOSED = { allowSignUp: false, allowAnonymous: false };
const OPEN = { allowSignUp: true, allowAnonymous: true };
const THIRD_PARTY = { thirdParty: true, publicClient: true };
const closed = refusal(403, 'sign-up-closed');

afterAll(() => mailbox.stop());

const join = ({ pool }, fields) => makeApp(server, { pool, ...fields });
const change = ({ id }, fields) => server.admin.put(`/app/${id}`, fields);
const read = ({ id }) => ok(server.admin.get(`/app/${id}`));
const signUp = ({ id }) =>
  server.anyone.post('/sign-up', {
    app: id,
    email: newEmail(),
    password: PASSWORD,
  });

describe('an app that joins a pool', () => {
  it.each([
    ['its own', {}],
    ['a third party', THIRD_PARTY],
  ])('lets nobody into a closed one, if it is %s', async (_whose, fields) => {
    const joined = await join(await makeApp(server, CLOSED), fields);
    expect(joined).toMatchObject(CLOSED);
    expect(await signUp(joined)).toMatchObject(closed);
    expect(
      await server.anyone.post('/session', { app: joined.id, anonymous: true }),
    ).toMatchObject(closed);
  });

  it('is as open as an open one', async () => {
    const first = await makeApp(server, { allowAnonymous: false });
    const joined = await join(first, THIRD_PARTY);
    expect(joined).toMatchObject({ allowSignUp: true, allowAnonymous: false });
    expect((await signUp(joined)).status).toBe(201);
  });

  it('opens a closed one if its maker says so', async () => {
    const joined = await join(await makeApp(server, CLOSED), OPEN);
    expect((await signUp(joined)).status).toBe(201);
  });

  it('is not opened by a form that was left as it came', async () => {
    const { pool } = await makeApp(server, CLOSED);
    const { _templates } = await ok(
      server.admin.get('/app', { accept: 'application/prs.hal-forms+json' }),
    );
    const filled = _templates.create.properties.map(({ name, value = '' }) => [
      name,
      value,
    ]);
    const form = new URLSearchParams({
      ...Object.fromEntries(filled),
      name: 'Second',
      pool,
    });
    expect(await ok(server.admin.post('/app', form))).toMatchObject(CLOSED);
  });
});

describe('a third party', () => {
  it.each([
    ['allowSignUp', true, CLOSED],
    ['allowAnonymous', true, CLOSED],
    ['trustAddresses', true, {}],
    ['activation', 'returned', { activation: 'mailed' }],
  ])(
    'is refused %s: %s, which the own apps lack',
    async (field, value, own) => {
      const first = await makeApp(server, own);
      const wider = {
        name: 'Guest',
        pool: first.pool,
        ...THIRD_PARTY,
        [field]: value,
      };
      expect(await server.admin.post('/app', wider)).toMatchObject(
        invalid(field),
      );
      const guest = await join(first, THIRD_PARTY);
      expect(await change(guest, { [field]: value })).toMatchObject(
        invalid(field),
      );
      expect((await read(guest))[field]).toBe(guest[field]);
    },
  );

  it('is closed with the last own app that was open, and the log says so', async () => {
    const first = await makeApp(server);
    const second = await join(first);
    const guest = await join(first, THIRD_PARTY);
    await ok(change(first, CLOSED));
    expect(await read(guest)).toMatchObject(OPEN);
    await ok(change(second, { allowSignUp: false }));
    expect(await signUp(guest)).toMatchObject(closed);
    await ok(server.admin.delete(`/app/${second.id}`));
    expect(await read(guest)).toMatchObject(CLOSED);
    const log = await everyItem(
      server.admin,
      `/log?app=${guest.id}&event=app-updated`,
    );
    expect(log.map(({ details }) => details.fields)).toEqual([
      ['allowAnonymous'],
      ['allowSignUp'],
    ]);
  });

  it('loses what it had opened while it was an own app', async () => {
    const second = await join(await makeApp(server, CLOSED), OPEN);
    await ok(change(second, { thirdParty: true }));
    expect(await read(second)).toMatchObject(CLOSED);
  });

  it('decides for a pool that it has started, and binds those who join', async () => {
    const first = await makeApp(server, { ...THIRD_PARTY, allowSignUp: false });
    const second = await join(first, THIRD_PARTY);
    expect(await change(second, OPEN)).toMatchObject(invalid('allowSignUp'));
    await ok(change(first, OPEN));
    expect((await signUp(first)).status).toBe(201);
  });
});
