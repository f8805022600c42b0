import { takesId } from '../isolation/id-fields.js';
import { routeOf } from '../isolation/requests.js';
import { newEmail } from './make.js';
import * as written from './written-requests.js';

// Requests to every route of the HAL API, for the isolation suite and the fuzzer. Each is
// `[method, path, body]`. `{name}` is the id of a resource in the target tenant (see
// `makeFullTenant`), and `{ownName}` is the caller's own resource of that kind.
// `{facebookToken}` is for the target's app, and `{ticket}` and `{code}` answer an offer
// of a factor to its `guarded` user.

/** A resource's key in `makeFullTenant`'s `ids`, where it is not the path's noun or the field's name. */
const ID_NAMES = {
  actor: 'user',
  'app-permission': 'app',
  'auth-factor': 'factor',
  below: 'tenant',
  credential: 'apiKey',
  key: 'appKey',
  log: 'entry',
  parent: 'tenant',
  within: 'tenant',
};

/** These ids are never looked up. They are only compared with a lender's own roles and tenant. */
export const INERT_FIELDS = ['lenders', 'lendableIn'];

const FOREIGN_ID = /\{(?!own)\w+\}/;

/**
 * The requests that can be derived from an OpenAPI document, joined with the written ones:
 *
 * - `onResources` read or change a resource of the target tenant, or create one in it.
 * - `lists` are the paths of every list, alone and with each filter that takes an id.
 * - `inFields` are the other requests with a target's id in a field or a query.
 * - `open` ones go to the routes that need no credentials, and name the target's app or user.
 * - `withoutIds` are the rest, apart from plain GETs.
 */
export function everyRequest(openApi) {
  const routes = routesIn(openApi);
  const allWritten = Object.values(written).flat();
  const derived = (isOfKind, derive) =>
    routes.filter(isOfKind).flatMap((route) => {
      const taken = allWritten
        .filter((request) => routeOf(request, routes) === route)
        .map(foreignIdsIn);
      return derive(route).filter((request) => {
        const wanted = foreignIdsIn(request);
        return !taken.some((ids) => wanted.every((id) => ids.includes(id)));
      });
    });
  const hasPathId = ({ url }) => url.includes(':');
  const isList = (route) => !route.isOpen && route.isPaged && !hasPathId(route);
  const isCreation = (route) =>
    !route.isOpen && route.method === 'POST' && !hasPathId(route);
  const onResources = [
    ...written.onResources,
    ...derived((route) => !route.isOpen && hasPathId(route), byPath),
    ...derived(isCreation, byEachField),
  ];
  return {
    onResources: onResources.flatMap(withOwnParentToo),
    lists: [
      ...routes.filter(isList).map(({ url }) => url),
      ...derived(isList, byEachField).map(([, path]) => path),
    ],
    inFields: [
      ...written.inFields,
      ...derived(
        (route) => !route.isOpen && !isList(route) && !isCreation(route),
        byEachField,
      ),
    ],
    open: [...written.open, ...derived(({ isOpen }) => isOpen, byEachField)],
    withoutIds: [
      ...derived(
        (route) =>
          route.method !== 'GET' &&
          !hasPathId(route) &&
          route.idFields.length === 0,
        // An open route's example has made-up passwords and tokens, which would be refused.
        (route) =>
          route.isOpen ? [[route.method, route.url, {}]] : byPath(route),
      ),
      ...written.withoutIds,
    ],
  };
}

function routesIn({ paths, components }) {
  const resolve = (schema) =>
    schema.$ref ? components.schemas[schema.$ref.split('/').at(-1)] : schema;
  return Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => {
      const { parameters, requestBody, security } = operation;
      const { schema = {}, example } =
        requestBody?.content['application/json'] ?? {};
      const query = parameters.filter((one) => one.in === 'query');
      const inBody = (schema.oneOf ?? [schema])
        .flatMap((one) => Object.entries(resolve(one).properties ?? {}))
        .filter(([, one]) => !one.readOnly)
        .map(([name, one]) => ({ name, schema: one, in: 'body' }));
      return {
        method: method.toUpperCase(),
        url: path.replace(/\{(\w+)\}/g, ':$1'),
        isOpen: !security[0]?.bearer,
        isPaged: query.some(({ name }) => name === 'cursor'),
        example: example && bodyFrom(example, inBody),
        idFields: [...query, ...inBody].filter(
          (one) =>
            takesId(one.name, one.schema) && !INERT_FIELDS.includes(one.name),
        ),
      };
    }),
  );
}

/** The document's example, with unused addresses. An empty one is made to change something. */
function bodyFrom(example, fields) {
  const text = fields.find(({ name }) => /^(name|nickname|label)$/.test(name));
  if (text && Object.keys(example).length === 0)
    return { [text.name]: 'Changed' };
  return Object.fromEntries(
    Object.entries(example).map(([name, value]) => {
      if (value === '0'.repeat(24)) return [name, asOwn(idOf(name))];
      return [name, name === 'email' ? newEmail() : value];
    }),
  );
}

function idOf(noun) {
  const name = noun.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
  return `{${ID_NAMES[noun] ?? name}}`;
}

function asOwn(id) {
  return `{own${id[1].toUpperCase()}${id.slice(2)}`;
}

/** Each parameter becomes the id of the resource that the noun before it names. */
function pathOf({ url }, change = (id) => id) {
  return url.replace(
    /([\w-]+)\/:\w+/g,
    (_, noun) => `${noun}/${change(idOf(noun))}`,
  );
}

function byPath(route) {
  return [[route.method, pathOf(route), route.example]];
}

/** One request for each field that takes an id. All other ids in it are the caller's own. */
function byEachField(route) {
  const { method, url, example, idFields } = route;
  const path = pathOf(route, asOwn);
  return idFields.map(({ name, schema, in: location }) => {
    const isArray = schema.type === 'array';
    const noun = isArray ? name.replace(/s$/, '') : name;
    const id = idOf(name === 'id' ? url.split('/').at(-1) : noun);
    return location === 'query'
      ? [method, `${path}?${name}=${id}`, example]
      : [method, path, { ...example, [name]: isArray ? [id] : id }];
  });
}

/** A resource with two ids in its path is also tried below the caller's own parent. */
function withOwnParentToo(request) {
  const [method, path, body] = request;
  const ids = path.match(/\{\w+\}/g) ?? [];
  // An app is not part of its user, and another user may well have let the same app in.
  if (ids.length < 2 || ids[1] === '{app}') return [request];
  const own = asOwn(idOf(path.split('/')[1]));
  return [request, [method, path.replace(ids[0], own), body]];
}

/** Where a request has the target's ids: the indexes of path segments, and the names of fields. */
function foreignIdsIn([, url, body]) {
  const [path, query] = url.split('?');
  return [
    ...path.split('/').entries(),
    ...new URLSearchParams(query),
    ...Object.entries(body ?? {}),
  ]
    .filter(([, value]) => FOREIGN_ID.test(JSON.stringify(value)))
    .map(([key]) => key);
}
