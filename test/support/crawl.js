import { newEmail, PASSWORD } from './make.js';

const ACCEPT = { accept: 'application/hal+json, */*;q=0.1' };

export function getHal(caller, href) {
  return caller.get(href, ACCEPT);
}

/**
 * Follows every link from `start`. Returns the response to each, by its href, and
 * every form on the way, by a key that is the same for the same action.
 */
export async function crawl(caller, start) {
  const pages = new Map([[start, null]]);
  const forms = new Map();
  // A Map's iterator also visits what is added while it runs.
  for (const href of pages.keys()) {
    const response = await getHal(caller, href);
    pages.set(href, response);
    if (response.headers['content-type'] !== 'application/hal+json') continue;
    for (const link of linksIn(response.body)) {
      if (!pages.has(link)) pages.set(link, null);
    }
    for (const [name, form] of Object.entries(response.body._templates ?? {})) {
      const hidden = form.properties
        .filter(({ type }) => type === 'hidden')
        .map(({ name, value }) => `${name}=${value}`);
      const key = [name, form.method, form.target, ...hidden].join(' ');
      forms.set(key, { ...form, name, page: response.body });
    }
  }
  return { pages, forms };
}

export function linksIn({ _links }) {
  return Object.values(_links)
    .flat()
    .map(({ href }) => href)
    .filter((href) => !/^(mailto|tel):/.test(href));
}

/** Sends a form with its own values, and `answers` for what it leaves to a person. */
export function submit(
  caller,
  { method, target, properties, contentType },
  answers = {},
) {
  if (contentType === 'application/octet-stream') {
    return caller.send(method, target, `email\n${newEmail()}\n`, {
      'content-type': contentType,
    });
  }
  const typed = {
    name: 'Typed',
    nickname: 'Typed',
    email: newEmail(),
    password: PASSWORD,
    newPassword: 'a borrowed oilskin',
    privilege: 'sail',
  };
  const entries = properties
    .map(({ name, value, required, options }) => {
      const first = options?.inline[0];
      const filler = required
        ? (first?.value ?? first ?? typed[name])
        : undefined;
      return [name, answers[name] ?? value ?? filler];
    })
    .filter(([, value]) => value !== undefined);
  return method === 'GET'
    ? getHal(caller, `${target}?${new URLSearchParams(entries)}`)
    : caller.send(method, target, Object.fromEntries(entries));
}
