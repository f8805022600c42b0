// Picks the secrets out of the tests' own requests and their answers, so that a new
// kind of key or token is searched for without being listed.
import { watchers } from '../support/client.js';

const SHAPES = {
  'an opaque key': /\b([A-Za-z0-9]{80})\b/g,
  "a JWT's signature": /\beyJ[\w-]+\.[\w-]+\.([\w-]{40,})/g,
};

const SECRET_NAME =
  /(password|secret|token|ticket|verifier|apiKey|Codes?|^challenge)$/i;
const NO_SECRET = /^([0-9a-f]{24}|[A-Z_]+|.{0,5}|ffffff.*)$/;

/** These only have the names of secrets in them, or a picture of one. */
const DESCRIPTIONS = [
  '_links',
  '_templates',
  'paths',
  'components',
  'properties',
  'errors',
  'preview',
  'qrCode',
];

function* fieldsIn(value, name = '') {
  if (typeof value === 'string') yield [name, value];
  if (typeof value !== 'object' || value === null) return;
  for (const [key, member] of Object.entries(value)) {
    if (DESCRIPTIONS.includes(key) || (key === 'code' && 'status' in value))
      continue;
    yield* fieldsIn(member, Array.isArray(value) ? name : key);
  }
}

function fieldsOfBody(body) {
  if (body instanceof URLSearchParams) return [...body];
  try {
    return [...fieldsIn(JSON.parse(body))];
  } catch {
    return [];
  }
}

function cookiesIn(headers) {
  return headers
    .getSetCookie()
    .map((line) => /^(\w+?)(?:_[0-9a-f]{24})?=([^;]{20,})/.exec(line))
    .flatMap((match) => (match ? [[`the cookie ${match[1]}`, match[2]]] : []));
}

function secretsIn({ url, body, headers }, answerHeaders, answer) {
  const location = new URL(answerHeaders.get('location') ?? '', url);
  const whole = [
    url,
    body,
    ...new Headers(headers),
    ...answerHeaders,
    answer,
  ].join('\n');
  const fields = [
    ...new URL(url).searchParams,
    ...location.searchParams,
    ...fieldsOfBody(body),
    ...fieldsOfBody(answer),
  ];
  return [
    ...fields.filter(
      ([name, value]) => SECRET_NAME.test(name) && !NO_SECRET.test(value),
    ),
    ...cookiesIn(answerHeaders),
    ...Object.entries(SHAPES).flatMap(([kind, shape]) =>
      [...whole.matchAll(shape)].map(([, secret]) => [kind, secret]),
    ),
  ];
}

/**
 * Calls `onAnswer` with the `[kind, secret]` pairs of each request, until it is stopped.
 * It sees the tests' own client, and `fetch`, which the OAuth client uses.
 */
export function watchTraffic(onAnswer) {
  const watcher = (sent, { headersDistinct }, answer) => {
    const headers = Object.entries(headersDistinct).flatMap(([name, values]) =>
      values.map((value) => [name, value]),
    );
    return onAnswer(secretsIn(sent, new Headers(headers), answer));
  };
  watchers.add(watcher);
  const { fetch } = globalThis;
  globalThis.fetch = async (url, options = {}) => {
    const response = await fetch(url, options);
    const sent = { ...options, url: String(url) };
    const answer = await response.clone().text();
    await onAnswer(secretsIn(sent, response.headers, answer));
    return response;
  };
  return () => {
    watchers.delete(watcher);
    globalThis.fetch = fetch;
  };
}
