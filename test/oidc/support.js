import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import * as oidc from 'openid-client';
import { browserAgent } from '../support/browser-agent.js';
import { ok } from '../support/client.js';
import { passPages } from './relying-party.js';

export const SCOPES = {
  'orders:read': 'See your orders.',
  'orders:write': 'Place orders.',
};

export const newIdentifier = () =>
  `https://${randomBytes(6).toString('hex')}.api.test`;

/** A resource server of `app`, with its `href`. */
export async function makeApi(server, app, fields = {}) {
  const api = await ok(
    server.admin.post('/resource-server', {
      app: app.id,
      name: 'Orders',
      identifier: newIdentifier(),
      scopes: SCOPES,
      ...fields,
    }),
  );
  return { ...api, href: api._links.self.href };
}

export function postForm(server, path, fields, headers) {
  return server.anyone.post(path, new URLSearchParams(fields), headers);
}

export function introspect(server, { id, secretKey }, token) {
  const client = { client_id: id, client_secret: secretKey };
  return ok(postForm(server, '/introspect', { ...client, token }));
}

/** The query with which the browser is sent back to the app. */
export const queryOf = ({ url }) => Object.fromEntries(url.searchParams);

/** A page's visible text. */
export const textOf = ({ text }) =>
  text.replace(/<[^>]*>/g, '').replace(/\s+/g, ' ');

/** How many rows OAuth has stored, to show that a refused request has added none. */
export async function storedRows({ storage }) {
  const [{ total }] = await storage.sql(
    `SELECT (SELECT COUNT(*) FROM oauth_record) + (SELECT COUNT(*) FROM session)
       + (SELECT COUNT(*) FROM app_permission) AS total`,
  );
  return Number(total);
}

/** A public client's code flow, spelt out, for the redirect URIs that `openid-client` would rewrite. */
export async function beginByHand(server, fields) {
  const verifier = oidc.randomPKCECodeVerifier();
  const query = new URLSearchParams({
    response_type: 'code',
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...fields,
  });
  const browser = browserAgent(server.url);
  const page = await browser.open(`${server.url}/authorize?${query}`);
  const redeem = (back, more, headers) =>
    postForm(
      server,
      '/token',
      {
        grant_type: 'authorization_code',
        client_id: fields.client_id,
        redirect_uri: fields.redirect_uri,
        code: queryOf(back).code,
        code_verifier: verifier,
        ...more,
      },
      headers,
    );
  const finish = async (user, more, headers) =>
    redeem(await passPages(browser, page, user), more, headers);
  return { browser, page, redeem, finish };
}

/** Returns a function that runs a file of `examples/` as it is, until the file's tests have ended. */
export function useExamples() {
  const children = [];
  afterAll(() => {
    for (const child of children) child.kill();
  });
  return async (name, env) => {
    const file = new URL(`../../examples/${name}`, import.meta.url);
    const child = spawn(process.execPath, [fileURLToPath(file)], {
      env,
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    children.push(child);
    const [printed] = await Promise.race([
      once(child.stdout, 'data'),
      once(child, 'exit'),
    ]);
    if (!Buffer.isBuffer(printed)) throw new Error(`${name} did not start.`);
  };
}
