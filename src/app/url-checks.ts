export const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** RFC 9700: HTTPS, loopback, or a native app's reversed domain as the scheme. */
export function checkRedirectUri(text: string): string | null {
  const url = URL.parse(text);
  if (!url || !/^[!-~]+$/.test(text)) return 'must be an absolute ASCII URL';
  if (text.includes('#')) return 'must not have a fragment';
  const isSafe =
    url.protocol === 'https:' ||
    (url.protocol === 'http:' && LOOPBACK.includes(url.hostname)) ||
    url.protocol.includes('.');
  return isSafe
    ? null
    : 'must use https, http on loopback, or a scheme such as com.example.app';
}

/** A URL that Hallpass itself will call. Whether its address is allowed is decided at each call. */
export function checkServerUrl(text: string): string | null {
  const url = /^https?:\/\/[!"$-~]+$/i.test(text) && URL.parse(text);
  return url && !url.username && !url.password
    ? null
    : 'must be an https URL in ASCII, with no fragment or user name';
}

/** Exactly as a browser writes it in `Origin`. Native web views have schemes of their own. */
export function checkOrigin(text: string): string | null {
  const url = URL.parse(text);
  return url?.host &&
    text === `${url.protocol}//${url.host}` &&
    !text.includes('*')
    ? null
    : 'must be an origin in lower case with no path, such as https://shop.example.com';
}

/**
 * A callback URL is checked more loosely than a redirect URI, since apps written
 * for other servers rely on that.
 */
export function checkCallbackUrl(text: string): string | null {
  const isUrl = /^https?:\/\//i.test(text) && URL.canParse(text);
  return (isUrl || /^\/(?![/\\])/.test(text)) && /^[!"$-~]+$/.test(text)
    ? null
    : 'must be an http or https URL, or a path, in ASCII and with no fragment';
}

/**
 * The logo's origin goes into a Content-Security-Policy, which takes only plain
 * host names.
 */
export function checkLogoUrl(text: string): string | null {
  const isWeb = /^https?:\/\/[a-z\d.-]+(:\d+)?\//i.test(text);
  return isWeb && !checkRedirectUri(text)
    ? null
    : 'must be the https URL of an image, in ASCII';
}
