import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { gunzipSync } from 'node:zlib';

// `fetch` takes more CPU for a request than the server does for most answers.
const agent = new Agent({ keepAlive: true, timeout: 30_000 });

/** Each of these is called with every request and its response, for a test of the traffic. */
export const watchers = new Set();

/** An HTTP client that holds one key or token, or none. It follows no redirect. */
export function client(baseUrl, token, defaults = {}) {
  async function send(method, path, body, headers = {}) {
    const { type, bytes } = encode(body);
    const url = urlOf(baseUrl, path);
    const outgoing = request(url, {
      method,
      agent,
      maxHeaderSize: 2 ** 20,
      headers: {
        accept: '*/*',
        'user-agent': 'node',
        ...(type && { 'content-type': type }),
        ...(bytes && { 'content-length': bytes.length }),
        ...(token && { authorization: `Bearer ${token}` }),
        ...defaults,
        ...headers,
      },
    });
    const [response] = await once(outgoing.end(bytes), 'response');
    // A server that has refused a long body may close the connection before all is sent.
    outgoing.on('error', () => undefined);
    const answer = decode(response, await bytesOf(response));
    for (const watch of watchers) {
      const text = body instanceof URLSearchParams ? body : bytes?.toString();
      const sent = { url, headers: outgoing.getHeaders(), body: text };
      await watch(sent, response, answer.text);
    }
    return answer;
  }
  return {
    token,
    send,
    get: (path, headers) => send('GET', path, undefined, headers),
    post: (path, body, headers) => send('POST', path, body, headers),
    put: (path, body, headers) => send('PUT', path, body, headers),
    patch: (path, body, headers) => send('PATCH', path, body, headers),
    delete: (path, headers) => send('DELETE', path, undefined, headers),
  };
}

/** The body of a response that must have succeeded. */
export async function ok(pending) {
  const { status, text, body } = await pending;
  if (status >= 400) throw new Error(`Unexpected ${status}: ${text}`);
  return body;
}

function encode(body) {
  if (body === undefined) return {};
  if (Buffer.isBuffer(body)) return { bytes: body };
  if (typeof body === 'string')
    return { type: 'text/plain;charset=UTF-8', bytes: Buffer.from(body) };
  if (body instanceof URLSearchParams) {
    const type = 'application/x-www-form-urlencoded;charset=UTF-8';
    return { type, bytes: Buffer.from(body.toString()) };
  }
  return { type: 'application/json', bytes: Buffer.from(JSON.stringify(body)) };
}

async function bytesOf(response) {
  const chunks = [];
  await once(
    response.on('data', (chunk) => chunks.push(chunk)),
    'end',
  );
  const bytes = Buffer.concat(chunks);
  const isZipped = response.headers['content-encoding'] === 'gzip';
  return isZipped ? gunzipSync(bytes) : bytes;
}

/** Of several cookies, `headers` has the last. */
function decode({ statusCode, headers }, bytes) {
  const text = new TextDecoder().decode(bytes);
  const isJson = text && /[/+]json/.test(headers['content-type']);
  const cookie = headers['set-cookie']?.at(-1);
  return {
    status: statusCode,
    headers: { ...headers, ...(cookie && { 'set-cookie': cookie }) },
    text,
    body: isJson ? JSON.parse(text) : undefined,
  };
}

/** Takes a route, or a link, which already has the base's sub-path. */
function urlOf(baseUrl, path) {
  const { origin, pathname } = new URL(baseUrl);
  const isLink = pathname !== '/' && path.startsWith(`${pathname}/`);
  return (isLink ? origin : baseUrl) + path;
}
