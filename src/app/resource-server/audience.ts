export const MAX_IDENTIFIER = 500;

/**
 * The form in which identifiers are compared. Clients pass them through URL parsers, which
 * change the case of the host, drop a default port and add a slash. Null if the text is no
 * absolute URI, or has a fragment.
 */
export function audienceOf(identifier: string): string | null {
  const url = /^[!"$-~]+$/.test(identifier) && URL.parse(identifier);
  if (!url) return null;
  let end = url.href.length;
  while (url.href[end - 1] === '/') end -= 1;
  return end <= MAX_IDENTIFIER ? url.href.slice(0, end) : null;
}

/** Whether `uri` is the API's identifier, or a URL below it. */
export function isWithin(identifier: string, uri: string): boolean {
  const [outer, inner] = [audienceOf(identifier), audienceOf(uri)];
  if (!outer || !inner?.startsWith(outer)) return false;
  return ['', '/', '?'].includes(inner.charAt(outer.length));
}
