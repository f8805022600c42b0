import { ok } from './client.js';

/** The items of a list, from `path` along its `next` links. */
export async function everyItem(caller, path) {
  const items = [];
  for (let href = path; href;) {
    const page = await ok(
      caller.get(href, {
        prefer: 'transclude=item',
        accept: 'application/hal+json',
      }),
    );
    items.push(...(page._embedded?.item ?? []));
    href = page._links.next?.href;
  }
  return items;
}

/** A query string. An array repeats its parameter. */
export function query(parameters) {
  const pairs = Object.entries(parameters).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => [name, value]),
  );
  return new URLSearchParams(pairs).toString();
}
