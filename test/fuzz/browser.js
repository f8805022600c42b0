import { ok } from '../support/client.js';
import { newEmail, PASSWORD } from '../support/make.js';
import { RETURN } from '../support/social.js';
import { messageOf } from './message.js';

// Steps that lead up to a request. The steps in `support/` call the server at its public
// URL. Here the two differ, because passkeys need the public URL to be `localhost`.

export const bearer = (token) => ({ authorization: `Bearer ${token}` });

export const queryIn = (url) =>
  Object.fromEntries(new URL(url, 'http://localhost').searchParams);

/** Keeps cookies, and follows no redirect. */
export function browserOn(harness) {
  const cookies = new Map();
  const headers = () => ({
    accept: 'text/html',
    'sec-fetch-site': 'same-origin',
    ...(cookies.size > 0 && { cookie: [...cookies.values()].join('; ') }),
  });
  async function open(url, body) {
    const { pathname, search } = new URL(url, harness.origin);
    const method = body ? 'POST' : 'GET';
    const message = {
      method,
      path: '',
      headers: headers(),
      body,
      isForm: true,
    };
    const answer = await harness.send({
      ...messageOf(message),
      path: pathname + search,
    });
    for (const line of answer.headers['set-cookie'] ?? [])
      cookies.set(line.split('=')[0], line.split(';')[0]);
    return answer;
  }
  const leadsTo = async (url, body) => {
    const answer = await open(url, body);
    return answer.headers.location ?? fail(answer);
  };
  return {
    headers,
    open,
    leadsTo,
    logIn: (app, { email }) =>
      leadsTo(`/hosted/${app}/login`, {
        identifier: email,
        password: PASSWORD,
      }),
    /** From a route that sends the browser to a mock provider, to the callback's URL. */
    async consent(url, body) {
      const there = `${await leadsTo(url, body)}&as=${harness.mockProviders.person().key}`;
      expect(new URL(there).origin).toBe(harness.mockProviders.url);
      const answer = await fetch(there, { redirect: 'manual' });
      return answer.headers.get('location');
    },
  };
}

function fail({ status, text }) {
  throw new Error(`No redirect, but ${status}: ${text}`);
}

export function socialStart(app) {
  return `/social-login/github?${new URLSearchParams({ app, redirect_uri: RETURN })}`;
}

export async function resetToken({ server, mailbox }, app, { email }) {
  await ok(server.anyone.post('/password-reset', { app, email }));
  return queryIn((await mailbox.take(email)).link).token;
}

export async function verifyToken({ mailbox }, user) {
  const email = newEmail();
  const { id } = await ok(user.post(`${user.href}/identity`, { email }));
  await ok(user.post(`${user.href}/identity/${id}/verify`));
  return queryIn((await mailbox.take(email)).link).token;
}

export async function activation({ server }, app) {
  const { id, activationCode } = await ok(
    server.anyone.post('/sign-up', {
      app,
      email: newEmail(),
      password: PASSWORD,
    }),
  );
  return { user: id, code: activationCode };
}
