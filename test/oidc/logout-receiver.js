import { decodeJwt } from 'jose';
import { browserAgent } from '../support/browser-agent.js';
import { eventually } from '../support/eventually.js';
import { makeParty } from './relying-party.js';

export const ALLOW_LISTENERS = { OUTBOUND_ALLOW: '127.0.0.1' };

export const tokenIn = ({ body }) =>
  new URLSearchParams(body).get('logout_token');

/** The claims of the logout tokens that a listener has been sent. */
export const noticesAt = ({ requests }) =>
  requests.map((request) => decodeJwt(tokenIn(request)));

/** Waits until the listener has had this many requests. */
export async function awaitNotices(listener, count = 1) {
  await eventually(() => listener.requests.length >= count);
  return noticesAt(listener);
}

/** Waits until every ended session has been dealt with, so that nothing more will be sent. */
export function settled({ sql }) {
  const waiting =
    'SELECT id FROM logout_notice WHERE sessionId IS NULL UNION SELECT id FROM queued_mail';
  return eventually(async () => (await sql(waiting)).length === 0);
}

/** A new user, logged in to a new app whose `backchannelLogoutUri` is the listener's. */
export async function logInWith(server, listener, fields) {
  const party = await makeParty(server, {
    backchannelLogoutUri: `${listener.url}/logout?from=hallpass`,
    ...fields,
  });
  const user = await party.addUser();
  const browser = browserAgent(server.url);
  const tokens = await party.logIn(user, {}, browser);
  const { sub, aud, sid } = tokens.claims();
  const end = () => server.as(tokens.access_token).delete('/session/current');
  const about = { sub, aud, sid };
  return { ...party, listener, user, browser, tokens, about, end };
}
