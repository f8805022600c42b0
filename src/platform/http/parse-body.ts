import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Problem } from '../errors/problem.js';
import { checkStorable } from '../input/json.js';

export const MAX_BODY_BYTES = 1024 * 1024;

const FORM = 'application/x-www-form-urlencoded';
const JSON_TYPES = /^application\/([\w.-]+\+)?json(;|$)/i;
const MAX_FORM_FIELDS = 200;

const utf8 = new TextDecoder('utf-8', { fatal: true });
const forms = new WeakSet<object>();

/** Whether a parsed body came from a form, in which every value is text. */
export function isForm(body: unknown): body is Record<string, unknown> {
  return typeof body === 'object' && body !== null && forms.has(body);
}

/** Accepts JSON under any `+json` type, and forms. Everything else gets 415. */
export function addBodyParsers(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  const options = { parseAs: 'buffer' } as const;
  fastify.addContentTypeParser(JSON_TYPES, options, parser(parseJson));
  fastify.addContentTypeParser(FORM, options, parser(parseForm));
}

function parser(
  parse: (text: string) => unknown,
): (request: FastifyRequest, bytes: Buffer) => Promise<unknown> {
  // Some clients name a content type on requests that have no body.
  return (_request, bytes) =>
    Promise.resolve().then(() => {
      if (bytes.length === 0) return undefined;
      const body = parse(decode(bytes));
      checkStorable(body);
      return body;
    });
}

function decode(bytes: Buffer): string {
  try {
    return utf8.decode(bytes);
  } catch {
    throw malformed('The body is not valid UTF-8.');
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message may quote the body, password and all.
    const where = / at position \d+/.exec(String(error))?.[0] ?? '';
    throw malformed(`The body is not valid JSON${where}.`);
  }
}

function parseForm(text: string): object {
  if (text.trimStart().startsWith('{')) {
    throw malformed('Send JSON with "Content-Type: application/json".');
  }
  const pairs = decodePairs(text);
  if (pairs.size > MAX_FORM_FIELDS) {
    throw malformed(`A form may have at most ${MAX_FORM_FIELDS} fields.`);
  }
  const form = Object.fromEntries(
    [...pairs].map(([name, value]) => {
      const values = pairs.getAll(name);
      return [name, values.length > 1 ? values : value];
    }),
  );
  forms.add(form);
  return form;
}

function decodePairs(text: string): URLSearchParams {
  try {
    // URLSearchParams alone would turn a broken escape into U+FFFD.
    decodeURIComponent(text);
    return new URLSearchParams(text);
  } catch {
    throw malformed('The form is not valid percent-encoded UTF-8.');
  }
}

function malformed(detail: string): Problem {
  return new Problem('malformed-request', detail);
}
