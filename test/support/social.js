import { createHash, randomBytes } from 'node:crypto';
import { ok } from './client.js';
import { makeApp } from './make.js';
import { providerNames } from './providers/index.js';

export const RETURN = 'https://ferry.test/back?from=login';

/** Credentials that every mock provider knows, for a server's callbacks. */
export function registerClient(server, mockProviders) {
  return mockProviders.client(
    ...providerNames.map(
      (name) => `${server.url}/social-login/${name}/callback`,
    ),
  );
}

export const forAll = (client) =>
  Object.fromEntries(providerNames.map((name) => [name, client]));

/** An app that can use every provider. It has its `client`. */
export async function makeSocialApp(server, mockProviders, fields = {}) {
  const client = registerClient(server, mockProviders);
  const app = await makeApp(server, {
    redirectUris: [RETURN],
    providers: forAll(client),
    ...fields,
  });
  return { ...app, client };
}

/** A PKCE pair: the app keeps the verifier, and puts the challenge in the browser's URL. */
export function newPkce() {
  const codeVerifier = randomBytes(32).toString('base64url');
  const code_challenge = createHash('sha256')
    .update(codeVerifier)
    .digest('base64url');
  return { codeVerifier, code_challenge };
}

/** Takes one browser through a redirect flow, step by step. It keeps its cookie. */
export function browserOn(server) {
  let cookie = '';
  const open = async (url) => {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { cookie },
    });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text: await response.text(),
    };
  };
  const leadsTo = async (url) => {
    const { status, headers, text } = await open(url);
    if (!headers.location)
      throw new Error(`No redirect, but ${status}: ${text}`);
    return headers.location;
  };
  const startUrl = (app, provider, query = {}) =>
    `${server.url}/social-login/${provider}?${new URLSearchParams({ app: app.id, redirect_uri: RETURN, ...query })}`;
  /** Returns the callback's URL. Without a person, consent is denied. */
  const consent = async (url, person) =>
    leadsTo(`${await leadsTo(url)}&as=${person?.key ?? 'nobody'}`);
  /** Returns the parameters that the app gets. */
  const finish = async (callback) =>
    Object.fromEntries(new URL(await leadsTo(callback)).searchParams);
  const runFlow = async (app, provider, person, query) =>
    finish(await consent(startUrl(app, provider, query), person));
  return { open, leadsTo, startUrl, consent, finish, runFlow };
}

/** The whole flow. Returns a client that is logged in, with the user's document. */
export async function logInThrough(server, app, provider, person) {
  const { code, error_description } = await browserOn(server).runFlow(
    app,
    provider,
    person,
  );
  if (!code) throw new Error(error_description);
  const { accessToken, user: id } = await ok(
    server.anyone.post('/social-login', { app: app.id, code }),
  );
  const user = server.as(accessToken);
  const href = `/user/${id}`;
  return { ...user, id, href, document: await ok(user.get(href)) };
}

/** Deletes the user's link to a provider, as `by` asks. */
export async function unlink(by, { href }, provider) {
  const { providers } = await ok(by.get(`${href}/provider`));
  const { identity } = providers.find((one) => one.provider === provider);
  await ok(by.delete(`${href}/identity/${identity}`));
}

/** What a failed login must leave as it was: all but the log. */
export async function accountsIn(dumping) {
  const { user, identity, provider_link, session, social_step } = await dumping;
  return { user, identity, provider_link, session, social_step };
}
