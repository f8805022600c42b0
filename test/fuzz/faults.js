import fc from 'fast-check';
import { isObject, Json, messageOf } from './message.js';
import {
  brokenEscape,
  contentType,
  cursor,
  fitting,
  headerValue,
  hostile,
  text,
} from './values.js';

const HEADERS = [
  ...['accept', 'accept-encoding', 'accept-language', 'content-encoding'],
  ...['authorization', 'cookie', 'origin', 'referer', 'user-agent', 'prefer'],
  ...['if-match', 'if-none-match', 'import-secrets', 'x-forwarded-for'],
  'x-request-id',
];
const CONTROL_FIELDS = [
  '_format',
  '_next',
  '_version',
  'embed',
  'next',
  'done',
];

/** By kind of fault, a function that turns a good request into a message with that fault. */
const faultAppliers = {
  field: (request, { fieldPath, value }) =>
    messageOf(withValue(request, fieldPath, new Json(value))),
  missing: (request, { fieldPath }) => messageOf(withValue(request, fieldPath)),
  header: (request, { name, value }) =>
    messageOf(withValue(request, ['headers', name], value)),
  cookie(request, { value }) {
    const cookie = request.headers.cookie.replace(/=[^;]*/g, () => `=${value}`);
    return messageOf(withValue(request, ['headers', 'cookie'], cookie));
  },
  repeated(request, { index }) {
    const again = (pairs) => {
      const all = pairs.split('&');
      return `${pairs}&${all[index % all.length]}`;
    };
    const message = messageOf({ ...request, isForm: true });
    const path = message.path.replace(/(?<=\?).*/, again);
    const bytes = message.bytes && Buffer.from(again(String(message.bytes)));
    return index % 2 && bytes ? { ...message, bytes } : { ...message, path };
  },
  url(request, { piece, isInQuery }) {
    const message = messageOf(request);
    const queryStart = isInQuery && !message.path.includes('?') ? '?name=' : '';
    return { ...message, path: message.path + queryStart + piece };
  },
  bytes(request, { index, piece, isCut }) {
    const message = messageOf(request);
    const at = index % (message.bytes.length + 1);
    const bytes = Buffer.concat([
      message.bytes.subarray(0, at),
      Buffer.from(piece, 'latin1'),
      message.bytes.subarray(isCut ? Infinity : at),
    ]);
    return { ...message, bytes };
  },
  type(request, { type, encoding }) {
    const { bytes, headers, ...message } = messageOf(request);
    return {
      ...message,
      headers: { ...headers, 'content-type': type },
      bytes: Buffer.from(String(bytes), encoding),
    };
  },
};

export function applyFault(request, { kind, asForm, asPage, ...fault }) {
  const varied = { ...request, isForm: Boolean(request.isForm) !== asForm };
  return faultAppliers[kind](
    asPage ? withValue(varied, ['headers', 'accept'], 'text/html') : varied,
    fault,
  );
}

/** A copy, in which `fieldPath` has the value, or is left out if there is none. */
function withValue(container, [name, ...rest], value) {
  const present = isObject(container) ? container : {};
  const entries = new Map(Object.entries(present));
  const key = String(name);
  const next = rest.length ? withValue(entries.get(key), rest, value) : value;
  if (next === undefined) entries.delete(key);
  else entries.set(key, next);
  return Array.isArray(present)
    ? [...entries.values()]
    : Object.fromEntries(entries);
}

/** The field path of a value, and of everything nested in it. */
function fieldPathsIn(value, fieldPath) {
  const members = isObject(value) ? Object.entries(value) : [];
  return [
    fieldPath,
    ...members.flatMap(([name, one]) =>
      fieldPathsIn(one, [...fieldPath, name]),
    ),
  ];
}

const rarely = fc.nat(4).map((number) => number === 4);
const among = (all) => (all.length > 0 ? fc.constantFrom(...all) : undefined);

function kind(name, weight, parts) {
  if (Object.values(parts).includes(undefined)) return [];
  const variation = { asForm: rarely, asPage: rarely };
  const arbitrary = fc.record({
    kind: fc.constant(name),
    ...variation,
    ...parts,
  });
  return [{ weight, arbitrary }];
}

/** Generates faults for a request. `fields` has `{ fieldPath, schema }` for each field of its route. */
export function faultsFor(request, fields) {
  return fc.oneof(
    ...inValues(request),
    ...inFields(fields),
    ...inEncoding(request),
  );
}

function inValues({ params, query, body }) {
  const inBody = body === undefined ? [] : fieldPathsIn(body, ['body']);
  const sent = [...fieldPathsIn(query, ['query']).slice(1), ...inBody];
  const strange = fc
    .tuple(
      among([['query'], ...inBody]),
      fc.oneof(text, fc.constantFrom(...CONTROL_FIELDS)),
    )
    .map(([fieldPath, name]) => [...fieldPath, name]);
  const inPath = among(params.map((_value, index) => ['params', index]));
  return [
    ...kind('field', 8, { fieldPath: among(sent), value: hostile }),
    ...kind('field', 3, { fieldPath: inPath, value: hostile }),
    ...kind('field', 2, { fieldPath: strange, value: hostile }),
    ...kind('missing', 1, { fieldPath: among(sent) }),
  ];
}

function inFields(fields) {
  return fields.flatMap(({ fieldPath, schema }) =>
    kind('field', Math.ceil(16 / fields.length), {
      fieldPath: fc.constant(fieldPath),
      value: fc.oneof(
        hostile,
        fieldPath.at(-1) === 'cursor' ? cursor : fitting(schema),
      ),
    }),
  );
}

function inEncoding({ headers, body }) {
  const index = fc.nat(1000);
  const name = among([...HEADERS, ...Object.keys(headers)]);
  const encoding = fc.constantFrom('utf8', 'utf16le');
  const inBody = [
    ...kind('bytes', 2, { index, piece: brokenEscape, isCut: rarely }),
    ...kind('type', 1, { type: contentType, encoding }),
  ];
  return [
    ...kind('header', 3, { name, value: headerValue }),
    ...kind('cookie', 1, { value: headers.cookie && headerValue }),
    ...kind('repeated', 2, { index }),
    ...kind('url', 1, { piece: brokenEscape, isInQuery: fc.boolean() }),
    ...(body === undefined ? [] : inBody),
  ];
}
