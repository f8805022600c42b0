export const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/**
 * Schemes that belong to no single app: they run code, read local content, or open
 * a network client or a part of the system.
 */
const SHARED_SCHEMES = new Set(
  `javascript jscript livescript mocha vbscript applescript data
  about blob cid content file filesystem jar mhtml mk res resource view-source wyciwyg
  afp dav davs dict feed finger ftp ftps git gopher imap imaps irc ircs ldap ldaps mms
  news nfs nntp pop rdp rlogin rsync rtmp rtsp scp sftp smb smtp snews ssh svn telnet
  tftp vnc webcal webcals ws wss
  callto facetime geo magnet mailto sip sips sms smsto tel urn xmpp
  android-app app-settings brave chrome devtools edge firefox googlechrome
  googlechromes hcp help intent itms its market opera package prefs search search-ms
  shell shortcuts vivaldi`.split(/\s+/),
);

/** Families of such schemes. `ms-app` is not one: it names a single Windows app. */
const SHARED_SCHEME_PATTERN =
  /^(.$|ms-(?!app$)|(chrome|firefox|itms|microsoft-edge|moz|opera|safari|x-safari)(-|$))|\+/;

/** RFC 9700 and RFC 8252: HTTPS, loopback, or a scheme of a native app's own. */
export function checkRedirectUri(text: string): string | null {
  const url = URL.parse(text);
  if (!url || !/^[!-~]+$/.test(text))
    return checkNoWildcard(text) ?? 'must be an absolute ASCII URL';
  if (text.includes('#')) return 'must not have a fragment';
  const isSafe =
    url.protocol === 'https:' ||
    (url.protocol === 'http:' && LOOPBACK.includes(url.hostname)) ||
    url.protocol.includes('.') ||
    (needsPkce(text) && hasOwnScheme(url));
  return isSafe
    ? null
    : "must use https, http on loopback, or a scheme of the app's own, as in com.example.app:/callback or myapp://callback";
}

/** Without the slash, `localhost:4000/callback` would pass as a URI of the scheme `localhost`. */
function hasOwnScheme({ protocol, href }: URL): boolean {
  const scheme = protocol.slice(0, -1);
  return (
    href.startsWith(`${protocol}/`) &&
    !SHARED_SCHEMES.has(scheme) &&
    !SHARED_SCHEME_PATTERN.test(scheme)
  );
}

/**
 * Whether the URI has a scheme such as `vscode`. No domain stands behind that name,
 * so another app on the device may well have registered it too, and get the code.
 */
export function needsPkce(uri: string): boolean {
  const protocol = URL.parse(uri)?.protocol;
  return protocol !== undefined && !/^https?:$|\./.test(protocol);
}

export function checkNoWildcard(uri: string): string | null {
  return uri.includes('*')
    ? "must not have a wildcard (*): URIs are compared exactly, so it would never match. List each one in full. A public client's loopback URI takes any port without one"
    : null;
}

/** RFC 8252: a native app listens on whichever port is free, so the two may differ in that. */
export function isSameOnLoopback(registered: string, sent: string): boolean {
  const start =
    /^(http:\/\/(?:localhost|127\.0\.0\.1|\[::1\]))(?::\d+)?(?=[/?]|$)/;
  return (
    URL.canParse(sent) &&
    registered.replace(start, '$1') === sent.replace(start, '$1')
  );
}

/** A URL that Hallpass itself will call. Whether its address is allowed is decided at each call. */
export function checkServerUrl(text: string): string | null {
  const url = /^https?:\/\/[!"$-~]+$/i.test(text) && URL.parse(text);
  return url && !url.username && !url.password
    ? null
    : 'must be an https URL in ASCII, with no fragment or user name';
}

/** Exactly as a browser writes it in `Origin`. Native web views have schemes of their own. */
function checkOrigin(text: string): string | null {
  const url = URL.parse(text);
  return url?.host &&
    text === `${url.protocol}//${url.host}` &&
    !text.includes('*')
    ? null
    : 'must be an origin in lower case with no path, such as https://shop.example.com';
}

/** How a passkey's answer names an Android app: by the SHA-256 of its signing certificate. */
export function isAndroidOrigin(text: string): boolean {
  return /^android:apk-key-hash:[\w-]{43}$/.test(text);
}

/** The origin of a page, or of an Android app. */
export function checkAppOrigin(text: string): string | null {
  if (!text.startsWith('android:apk-key-hash')) return checkOrigin(text);
  return isAndroidOrigin(text)
    ? null
    : "must be android:apk-key-hash: and then the signing certificate's SHA-256, as 43 characters of base64url";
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
