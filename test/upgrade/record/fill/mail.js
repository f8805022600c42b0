import { ok } from '../../../support/client.js';
import { eventually } from '../../../support/eventually.js';
import { makeApp, PASSWORD } from '../../../support/make.js';
import { addPerson } from './users.js';

const RESET = '/password-reset/confirm';
const newPassword = 'tide tables at dawn';

export async function addMailedTokens(context) {
  const { server, mailbox, steps, tenant, app } = context;
  const linkTo = async (email) =>
    Object.fromEntries((await mailbox.take(email)).link.searchParams);

  const mailing = await makeApp(server, { tenant: tenant.id, name: 'Post' });
  const signUp = {
    app: mailing.id,
    email: 'maja@people.test',
    password: PASSWORD,
  };
  await ok(server.anyone.post('/sign-up', signUp));
  const { user: id, code } = await linkTo(signUp.email);
  steps.post('a mailed activation code', '/activate', { user: id, code });

  const user = await addPerson(context, 'Rói', { email: 'roi@people.test' });
  const email = 'roi@harbour.test';
  const identity = await ok(user.post(`${user.href}/identity`, { email }));
  await ok(user.post(`${user.href}/identity/${identity.id}/verify`));
  steps.post('a mailed verification link', '/verify', await linkTo(email));

  await ok(
    server.anyone.post('/password-reset', { app: app.id, email: user.email }),
  );
  const { token } = await linkTo(user.email);
  steps.post('a mailed reset link', RESET, { token, newPassword });
}

/** With the mail server down, the mail stays in the database. */
export async function queueMail(context) {
  const { server, mailbox, steps, app } = context;
  const { email } = await addPerson(context, 'Quinn');
  await mailbox.stop();
  await ok(server.anyone.post('/password-reset', { app: app.id, email }));
  await eventually(() => server.output().includes('Mail was not sent'));
  steps.post(
    'the link in a queued mail',
    RESET,
    { newPassword },
    { mailTo: email },
  );
}
