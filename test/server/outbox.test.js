import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { openMailbox } from '../support/mailbox.js';
import { addUser, newEmail } from '../support/make.js';
import { atOnce } from '../support/refusal.js';
import { ADMIN, startNode } from '../support/server.js';
import { makeStorage } from '../support/storage.js';

const DAY = 86_400_000;

/** Each test starts servers of its own, and sits out retries. */
const TIMEOUT = 120_000;

let storage;
let mailbox;
let stops;

beforeEach(async () => {
  storage = await makeStorage();
  mailbox = await openMailbox();
  stops = [mailbox.stop];
});

afterEach(async () => {
  for (const stop of stops.reverse()) await stop();
  await storage.drop();
});

const queue = () => storage.sql('SELECT * FROM queued_mail');
const emptied = () => eventually(async () => (await queue()).length === 0);

/** Waits until each queued mail has failed, and is not being tried right now. */
const failed = (times) =>
  eventually(async () =>
    (await queue()).every(
      ({ attempts, dueAt }) => attempts >= times && dueAt < Date.now() + 60_000,
    ),
  );

async function start(SMTP_URL = mailbox.url, settings = {}) {
  const node = await startNode(storage, { SMTP_URL, ...settings });
  stops.push(node.stop);
  const login = { identifier: 'admin', password: ADMIN.password };
  const { accessToken } = await ok(node.anyone.post('/session', login));
  return { ...node, admin: node.as(accessToken) };
}

async function sendReset(node, email = newEmail()) {
  await addUser(node, { email });
  await ok(node.anyone.post('/password-reset', { email }));
  return email;
}

/** A mail server that gives this answer to every recipient, or at another `step`. */
async function refusing(responseCode, message, step = 'onRcptTo') {
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    [step](addressOrStream, _session, done) {
      addressOrStream.resume?.();
      done(Object.assign(new Error(message), { responseCode }));
    },
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  stops.push(() => new Promise((resolve) => smtp.close(resolve)));
  return `smtp://127.0.0.1:${smtp.server.address().port}`;
}

it(
  'keeps a mail, sealed, through an outage and a restart',
  async () => {
    await mailbox.stop();
    const first = await start();
    const email = await sendReset(first);
    await failed(1);
    const { stdout } = await first.stop();
    await storage.sql('UPDATE queued_mail SET createdAt = ?', [
      Date.now() - 20 * DAY,
    ]);
    const [kept] = await queue();
    const second = await start(mailbox.url, {
      MAIL_FROM: 'Ferry <id@ferry.test>',
    });
    await failed(kept.attempts + 1);
    await mailbox.start();
    const mail = await mailbox.take(email);
    const token = mail.link.searchParams.get('token');
    expect(mail.from.value).toEqual([
      { name: 'Ferry', address: 'id@ferry.test' },
    ]);
    expect(JSON.stringify(kept) + stdout).not.toMatch(
      new RegExp(`${token}|${email}`),
    );
    await ok(
      second.anyone.post('/password-reset/confirm', {
        token,
        newPassword: 'nine copper kettles',
      }),
    );
    await emptied();
    expect(mailbox.unread(email)).toEqual([]);
  },
  TIMEOUT,
);

it(
  'sends each mail once when two nodes share the outbox',
  async () => {
    const nodes = [await start(), await start()];
    const emails = await atOnce(10, (index) => sendReset(nodes[index % 2]));
    await emptied();
    expect(emails.map((email) => mailbox.unread(email).length)).toEqual(
      Array(10).fill(1),
    );
  },
  TIMEOUT,
);

it(
  'gives up at once on a mailbox that does not exist',
  async () => {
    const node = await start(await refusing(550, '5.1.1 No such mailbox'));
    await sendReset(node);
    await emptied();
    const { stdout } = await node.stop();
    expect(stdout.match(/"retries":\w+/g)).toEqual(['"retries":false']);
    expect(stdout).toMatch(/No such mailbox.*Mail was dropped/);
  },
  TIMEOUT,
);

it.each([
  [553, '5.1.2 The sender address is not valid', 'onMailFrom'],
  [553, '5.1.1 <id@ferry.test>: Sender address rejected', 'onRcptTo'],
  [554, 'The account is paused', 'onData'],
])(
  'keeps a mail after "%i %s", which is not about its recipient',
  async (code, message, step) => {
    const first = await start(await refusing(code, message, step));
    const email = await sendReset(first);
    await failed(1);
    expect(await queue()).toHaveLength(1);
    await first.stop();
    // A time that only a wrong clock can have set does not hold the mail up.
    await storage.sql('UPDATE queued_mail SET dueAt = ?', [Date.now() + DAY]);
    await start();
    await mailbox.take(email);
  },
  TIMEOUT,
);

it.each([
  [550, 'Relaying denied', 0],
  [451, 'Try again later', 1],
])(
  'retries after "%i %s", and has %i left after three days',
  async (code, message, left) => {
    await sendReset(await start(await refusing(code, message)));
    await failed(1);
    await storage.sql('UPDATE queued_mail SET createdAt = ?', [
      Date.now() - 3 * DAY - 1,
    ]);
    const [{ attempts }] = await queue();
    await failed(attempts + 1);
    expect(await queue()).toHaveLength(left);
  },
  TIMEOUT,
);
