import { setTimeout } from 'node:timers/promises';
import { URI } from 'otpauth';
import { currentStep, totpCode, wrongCode } from '../support/authenticator.js';
import { ok } from '../support/client.js';
import { openMailbox } from '../support/mailbox.js';
import { makeApp, makeTenant, makeUser, PASSWORD } from '../support/make.js';
import { atOnce, invalid, refusal, tally } from '../support/refusal.js';
import { useServer } from '../support/server.js';
import { dump } from '../support/snapshot.js';
import {
  addTotp,
  challengeFor,
  finish,
  logIn,
  makeTotpUser,
  offerTo,
} from './support.js';

const NEW = 'nine copper kettles';
const WRONG = refusal(401, 'invalid-credentials', 'authenticationCode');
const BLOCKED = refusal(429, 'login-blocked');
const STALE = refusal(400, 'invalid-code', 'challenge');

let mailbox;
const server = useServer(async () => {
  mailbox = await openMailbox();
  return { SMTP_URL: mailbox.url };
});

afterAll(() => mailbox.stop());

async function resetPassword(user) {
  const { email, login } = user;
  await ok(server.anyone.post('/password-reset', { email, app: login.app }));
  const token = (await mailbox.take(email)).link.searchParams.get('token');
  login.password = NEW;
  return server.anyone.post('/password-reset/confirm', {
    token,
    newPassword: NEW,
  });
}

describe('adding an authenticator app', () => {
  it('offers one secret as text, URI and QR code, and stores nothing yet', async () => {
    const app = await makeApp(server, { name: 'Ferry: North' });
    const user = await makeUser(server, { app: app.id });
    const { totp } = await ok(offerTo(user, 'totp'));
    expect(URI.parse(totp.uri)).toMatchObject({
      issuer: 'Ferry  North',
      label: user.email,
    });
    expect(URI.parse(totp.uri).secret.base32).toBe(totp.secret);
    expect(totp.qrCode).toMatch(/^data:image\/svg\+xml;base64,/);
    expect((await logIn(server, user)).status).toBe(201);
  });

  it('keeps the offer after a wrong code, and takes it once, from its own user', async () => {
    const [user, other] = [await makeUser(server), await makeUser(server)];
    const { ticket, totp } = await ok(offerTo(user, 'totp'));
    const add = (who, authenticationCode) =>
      who.post(`${who.href}/auth-factor`, { ticket, authenticationCode });
    const code = totpCode(totp.secret);
    const badTicket = refusal(400, 'invalid-code', 'ticket');
    expect(await add(user, wrongCode(totp.secret))).toMatchObject(
      refusal(400, 'invalid-code', 'authenticationCode'),
    );
    expect(await add(user)).toMatchObject(invalid('authenticationCode'));
    expect(await add(other, code)).toMatchObject(badTicket);
    expect(tally(await atOnce(4, () => add(user, code)))).toEqual({
      201: 1,
      400: 3,
    });
    expect(await add(user, code)).toMatchObject(badTicket);
  });
});

describe('a TOTP code', () => {
  it('works once, and not if it set the factor up', async () => {
    const user = await makeTotpUser(server);
    const { secret, step, code } = user.totp;
    expect(await logIn(server, user, totpCode(secret, step))).toMatchObject(
      WRONG,
    );
    const { id } = await ok(logIn(server, user, code.replace(/.../, '$& ')));
    expect((await ok(user.get(`/session/${id}`))).methods).toEqual([
      'password',
      'totp',
    ]);
    expect(await logIn(server, user, code)).toMatchObject(WRONG);
  });

  it('works once when it is raced through both routes', async () => {
    const user = await makeTotpUser(server);
    const authenticationCode = user.totp.code;
    const challenges = await atOnce(2, () => challengeFor(server, user));
    const answers = await atOnce(4, (index) =>
      index < 2
        ? finish(server, challenges[index], { authenticationCode })
        : logIn(server, user, authenticationCode),
    );
    expect(tally(answers)).toEqual({ 201: 1, 401: 3 });
  });

  it('may be one step off either way, and no more', async () => {
    const user = await makeTotpUser(server);
    await server.storage.sql(
      'UPDATE auth_factor SET counter = 0 WHERE userId = ?',
      [user.id],
    );
    // All tries must fall within one step.
    const left = 30_000 - (Date.now() % 30_000);
    if (left < 5000) await setTimeout(left + 50);
    const step = currentStep();
    const statuses = [];
    for (const offset of [-2, 2, -1, 1, 0]) {
      const code = totpCode(user.totp.secret, step + offset);
      statuses.push((await logIn(server, user, code)).status);
    }
    expect(statuses).toEqual([401, 401, 201, 201, 401]);
  }, 30_000);

  it('is neither asked for nor spent without the right password', async () => {
    const user = await makeTotpUser(server);
    const guesser = { login: { ...user.login, password: 'a guess' } };
    const { status, body } = await logIn(server, guesser, user.totp.code);
    expect([status, body.challenge]).toEqual([401, undefined]);
    await ok(logIn(server, user, user.totp.code));
  });
});

describe('recovery codes', () => {
  const left = async (user) =>
    (await ok(user.get(`${user.href}/auth-factor`))).recoveryCodesLeft;

  it('come with the first factor only, and each works once, for its user', async () => {
    const [user, other] = [
      await makeTotpUser(server),
      await makeTotpUser(server),
    ];
    const { recoveryCodes, _links } = user.totp;
    expect(new Set(recoveryCodes).size).toBe(10);
    expect(await ok(user.get(_links.self.href))).not.toHaveProperty(
      'recoveryCodes',
    );
    expect(await addTotp(user)).not.toHaveProperty('recoveryCodes');
    const [first, second] = recoveryCodes;
    expect(await logIn(server, other, first)).toMatchObject(WRONG);
    expect(tally(await atOnce(4, () => logIn(server, user, first)))).toEqual({
      201: 1,
      401: 3,
    });
    await ok(logIn(server, user, second.toUpperCase().replaceAll('-', ' ')));
    expect(await left(user)).toBe(8);
  });

  it('are void once replaced, and go with the last factor', async () => {
    const user = await makeTotpUser(server);
    const renew = () => user.post(`${user.href}/recovery-codes`);
    const { recoveryCodes } = await ok(renew());
    expect(await logIn(server, user, user.totp.recoveryCodes[0])).toMatchObject(
      WRONG,
    );
    await ok(logIn(server, user, recoveryCodes[0]));
    await ok(user.delete(user.totp._links.self.href));
    expect(await left(user)).toBe(0);
    expect(await renew()).toMatchObject(refusal(409, 'conflict'));
    await ok(logIn(server, user));
  });
});

describe('wrong codes', () => {
  it('lock the user out, past a right password and a reset, until a manager unlocks', async () => {
    const tenant = await makeTenant(server, {
      settings: { lockoutThreshold: 3 },
    });
    const user = await makeTotpUser(server, { tenant: tenant.id });
    const authenticationCode = wrongCode(user.totp.secret);
    const guess = async () =>
      finish(server, await challengeFor(server, user), { authenticationCode });
    expect(await guess()).toMatchObject(WRONG);
    expect(await logIn(server, user, authenticationCode)).toMatchObject(WRONG);
    expect(await guess()).toMatchObject(WRONG);
    expect(await logIn(server, user, user.totp.code)).toMatchObject(BLOCKED);
    await ok(resetPassword(user));
    for (const code of [user.totp.code, user.totp.recoveryCodes[0]]) {
      expect(await logIn(server, user, code)).toMatchObject(BLOCKED);
    }
    await ok(server.admin.post(`${user.href}/unlock`));
    await ok(logIn(server, user, user.totp.code));
  });

  it('get no more tries by coming all at once', async () => {
    const tenant = await makeTenant(server, {
      settings: { lockoutThreshold: 3 },
    });
    const user = await makeTotpUser(server, { tenant: tenant.id });
    const challenge = await challengeFor(server, user);
    const authenticationCode = wrongCode(user.totp.secret);
    const answers = await atOnce(8, () =>
      finish(server, challenge, { authenticationCode }),
    );
    expect(tally(answers)).toEqual({ 401: 3, 429: 5 });
  });
});

describe('a challenge', () => {
  const recover = (user, challenge, index = 0) =>
    finish(server, challenge, {
      authenticationCode: user.totp.recoveryCodes[index],
    });

  it('comes with the form that answers it, and is no token', async () => {
    const user = await makeTotpUser(server);
    const { body } = await logIn(server, user);
    expect(body).toMatchObject({
      factors: ['totp', 'recovery-code'],
      _templates: {
        default: {
          target: '/session/second-step',
          properties: expect.arrayContaining([
            expect.objectContaining({
              name: 'challenge',
              value: body.challenge,
            }),
          ]),
        },
      },
    });
    expect((await server.as(body.challenge).get(user.href)).status).toBe(401);
  });

  it('opens one session, for the app that it began with', async () => {
    const app = await makeApp(server);
    const user = await makeTotpUser(server, { app: app.id });
    const challenge = await challengeFor(server, user);
    const answers = await atOnce(4, (index) => recover(user, challenge, index));
    expect(tally(answers)).toEqual({ 201: 1, 400: 3 });
    const { accessToken } = answers.find(({ status }) => status === 201).body;
    expect(
      await ok(server.as(accessToken).get('/session/current')),
    ).toMatchObject({ user: user.id, app: app.id });
    expect(
      (await ok(user.get(`${user.href}/auth-factor`))).recoveryCodesLeft,
    ).toBe(9);
  });

  const credentialOf = async (user) =>
    (await ok(server.admin.get(`/credential?user=${user.id}`)))._links.item[0]
      .href;

  it.each([
    [
      'a change of password',
      (user) =>
        user.put(`${user.href}/password`, {
          currentPassword: PASSWORD,
          newPassword: NEW,
        }),
    ],
    ['a password reset', resetPassword],
    [
      'a disabled password',
      async (user) =>
        server.admin.put(await credentialOf(user), { enabled: false }),
    ],
    [
      'a removed password',
      async (user) => server.admin.delete(await credentialOf(user)),
    ],
    [
      'a password that is disabled for a moment',
      async (user) => {
        const href = await credentialOf(user);
        await ok(server.admin.put(href, { enabled: false }));
        return server.admin.put(href, { enabled: true });
      },
    ],
    ['the end of all sessions', (user) => user.delete(`${user.href}/sessions`)],
    ['deactivation', (user) => server.admin.put(user.href, { active: false })],
    ['deletion', (user) => server.admin.delete(user.href)],
    [
      'the removal of the factor',
      (user) => user.delete(user.totp._links.self.href),
    ],
  ])('dies with %s', async (_what, change) => {
    const user = await makeTotpUser(server);
    const challenge = await challengeFor(server, user);
    await ok(change(user));
    expect(await recover(user, challenge)).toMatchObject(STALE);
  });

  it('is refused once its app is deleted, though the pool lives on', async () => {
    const { id: app, pool } = await makeApp(server);
    const user = await makeTotpUser(server, { app });
    const joined = await makeApp(server, { pool });
    const login = { ...user.login, app: joined.id };
    const challenge = await challengeFor(server, { login });
    await ok(server.admin.delete(`/app/${joined.id}`));
    expect(await recover(user, challenge)).toMatchObject(
      refusal(404, 'not-found'),
    );
  });

  it('cannot be made up, altered, or replaced by a ticket', async () => {
    const user = await makeTotpUser(server);
    const challenge = await challengeFor(server, user);
    const { ticket } = await ok(offerTo(user, 'totp'));
    for (const text of ['x', challenge.slice(4), ticket]) {
      expect(await recover(user, text)).toMatchObject(STALE);
    }
  });

  it('does not let its holder add a factor in place of the present one', async () => {
    const user = await makeTotpUser(server);
    const challenge = await challengeFor(server, user);
    expect(
      await server.anyone.post('/session/second-step/offer', {
        challenge,
        type: 'totp',
      }),
    ).toMatchObject(invalid('type'));
    const { ticket, totp } = await ok(offerTo(user, 'totp'));
    expect(
      await finish(server, challenge, {
        ticket,
        authenticationCode: totpCode(totp.secret),
      }),
    ).toMatchObject(WRONG);
  });
});

it('asks for the factor after a password reset, which logs nobody in', async () => {
  const user = await makeTotpUser(server);
  const { status, text } = await resetPassword(user);
  expect(status).toBe(200);
  expect(text).not.toContain('accessToken');
  await challengeFor(server, user);
});

it('keeps no seed, code or challenge in the database or the log', async () => {
  const user = await makeTotpUser(server);
  const { secret, recoveryCodes, code } = user.totp;
  const challenge = await challengeFor(server, user);
  await ok(finish(server, challenge, { authenticationCode: code }));
  await ok(logIn(server, user, recoveryCodes[0]));
  await logIn(server, user, `${recoveryCodes[1]}x`);
  const bare = recoveryCodes.map((one) => one.replaceAll('-', ''));
  const kept =
    JSON.stringify(await dump(server.storage)) +
    server.printed.stdout +
    server.printed.stderr;
  expect(kept).toContain(user.totp.id);
  for (const text of [
    secret,
    challenge,
    `"${code}"`,
    ...recoveryCodes,
    ...bare,
  ]) {
    expect(kept).not.toContain(text);
  }
});
