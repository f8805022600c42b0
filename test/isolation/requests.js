// A request is `[method, path, body, { as, headers }]`, with `{name}` for each
// value that depends on the tenant. `{ownName}` is always the caller's own.

const PLACEHOLDER = /\{(\w+)\}/g;

export function fill(request, values) {
  const filled = JSON.stringify(request).replace(PLACEHOLDER, (_all, name) => {
    if (!(name in values)) throw new Error(`Nothing is called {${name}}.`);
    return values[name] ?? '';
  });
  return JSON.parse(filled);
}

export function send(caller, request, values, { prepare } = {}) {
  const [method, path, body, options] = fill(request, values);
  const plain = { path, body: body ?? undefined, headers: options?.headers };
  const sent = { ...plain, ...prepare?.(plain) };
  return caller.send(method, sent.path, sent.body, sent.headers);
}

export function describeRequest([method, path, body]) {
  return `${method} ${path} ${body ? JSON.stringify(body) : ''}`.trim();
}

/** The names in a request that are among `ids`. */
export function namesIn(request, ids) {
  const found = [...JSON.stringify(request).matchAll(PLACEHOLDER)];
  return [...new Set(found.map(([, name]) => name))].filter(
    (name) => name in ids,
  );
}

/** Every subset of the names that is not empty. */
export function choicesOf(names) {
  return names
    .reduce((all, name) => all.flatMap((one) => [one, [...one, name]]), [[]])
    .slice(1);
}

/** The values of a caller who names only their own resources. */
export function ownValues({ ids, proofs }) {
  const values = { ...ids, ...proofs };
  const own = Object.entries(values).map(([name, value]) => [
    `own${name[0].toUpperCase()}${name.slice(1)}`,
    value,
  ]);
  return { ...values, ...Object.fromEntries(own) };
}

/** A value that names nothing, in the same format as this id, slug, address or token. */
export function unknownLike(value) {
  return `ffffff${value.slice(6)}`;
}

export function atEach(bases, requests) {
  return requests.flatMap(([method, path, ...rest]) =>
    bases.map((base) => [method, base + path, ...rest]),
  );
}

/** As in the router, a fixed segment beats a parameter. */
export function routeOf([method, path], routes) {
  const segments = path.split('?')[0].split('/');
  const isParameter = (part) => /^[:*]/.test(part);
  const parameterCount = ({ url }) => url.split('/').filter(isParameter).length;
  return routes
    .filter((route) => route.method === method)
    .filter((route) => {
      const parts = route.url.split('/');
      return (
        parts.length === segments.length &&
        parts.every((part, at) => isParameter(part) || part === segments[at])
      );
    })
    .toSorted((one, other) => parameterCount(one) - parameterCount(other))[0];
}
