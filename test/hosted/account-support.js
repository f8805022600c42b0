import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { PASSWORD, makeUser } from '../support/make.js';

export const SECTIONS = [
  '',
  '/addresses',
  '/security',
  '/sessions',
  '/apps',
  '/shares',
  '/data',
];

const decoded = (markup) =>
  markup.replace(/&#(\d+);/g, (_all, code) => String.fromCharCode(code));

/** The text of each match of the pattern's group. */
export function textsIn({ text }, pattern) {
  return [...text.matchAll(new RegExp(pattern, 'gs'))].map(([, markup]) =>
    decoded(markup.replace(/<[^>]*>/g, ''))
      .replace(/\s+/g, ' ')
      .trim(),
  );
}

/** The confirmation, the refusal and the fields' faults. */
export const said = (page) =>
  textsIn(page, '<p class="(?:notice|alert|fault)"[^>]*>(.*?)</p>')
    .join(' ')
    .trim();

export const valueIn = (page, name) =>
  textsIn(page, `<input[^>]* value="([^"]*)"[^>]* name="${name}"`)[0] ??
  textsIn(page, `name="${name}" value="([^"]*)"`)[0];

export const recoveryCodesIn = (page) =>
  textsIn(page, '<li><code>(.*?)</code>');

/** A browser at an app's account page. Paths are below that page's. */
export function accountBrowser(server, app) {
  const agent = browserAgent(server.url);
  const base = `${server.url}/hosted/${app.id}/account`;
  return {
    agent,
    show: (path = '') => agent.open(base + path),
    /** The markup of a page that must be shown, and not an error or the login page. */
    async textOf(path) {
      const { status, url, text } = await agent.open(base + path);
      if (status !== 200 || !url.href.startsWith(base))
        throw new Error(`Unexpected ${status} at ${url}: ${text}`);
      return text;
    },
    send: (path, fields = {}, site) => agent.post(base + path, fields, site),
    logIn: ({ email }, url = `${server.url}/hosted/${app.id}/login`) =>
      agent.post(url, { identifier: email, password: PASSWORD }),
  };
}

/** A user of the API, who is also logged in to the account page. */
export async function makeAccountPageUser(server, app, fields = {}) {
  const user = await makeUser(server, { app: app.id, ...fields });
  const browser = accountBrowser(server, app);
  await browser.logIn(user);
  const list = async (part) =>
    (await ok(server.admin.get(`${user.href}/${part}?embed=item`)))._embedded
      ?.item ?? [];
  return { ...user, ...browser, list };
}

export function ageLogins(server, { id }) {
  return server.storage.sql(
    'UPDATE session SET freshUntil = 1 WHERE userId = ?',
    [id],
  );
}

export function makeRole(server, app, name = 'Pilot') {
  return ok(server.admin.post('/role', { app: app.id, name, shareable: true }));
}
