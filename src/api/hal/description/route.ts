import type { PathsObject } from '@nestjs/swagger';
import { fieldsOf, type InputClass } from '../../../platform/input/field.js';
import type { Handler } from './handlers.js';
import { type Particulars, particulars } from './particulars.js';
import { summaries } from './summaries.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

const listed = Object.entries(summaries).flatMap(([noun, routes]) =>
  Object.entries(routes).map(([name, summary]) => ({ name, noun, summary })),
);

/** All that is known about a route. */
export interface Route extends Omit<Handler, 'body'>, Particulars {
  method: (typeof METHODS)[number];
  /** With its parameters in braces. */
  path: string;
  status: number;
  noun?: string;
  summary?: string;
  /** Whether the answer has an ETag. */
  hasVersion: boolean;
}

/** Joins what `@nestjs/swagger` has found with the handlers and what is written down. */
export function routesOf(paths: PathsObject, handlers: Handler[]): Route[] {
  const routes = Object.entries(paths).flatMap(([path, item]) =>
    METHODS.flatMap((method): Route[] => {
      const { operationId, responses = {} } = item[method] ?? {};
      const handler = handlers.find((one) => one.operationId === operationId);
      const [status] = Object.keys(responses);
      return handler ? [routeOf(method, path, Number(status), handler)] : [];
    }),
  );
  for (const route of routes) {
    route.hasVersion =
      route.method === 'get' &&
      routes.some(
        ({ path, takesIfMatch }) => takesIfMatch && path === route.path,
      );
  }
  return routes.toSorted((one, other) => placeOf(one) - placeOf(other));
}

function routeOf(
  method: Route['method'],
  path: string,
  status: number,
  handler: Handler,
): Route {
  const name = nameOf({ method, path });
  const { noun, summary } = listed.find((one) => one.name === name) ?? {};
  return {
    ...handler,
    method,
    path,
    status,
    noun,
    summary,
    body: handler.body && [handler.body],
    answer: isPaged(handler.query) ? 'Collection' : 'Resource',
    hasVersion: false,
    ...particulars[name],
  };
}

function isPaged(query: InputClass | undefined): boolean {
  return fieldsOf(query).has('cursor');
}

function nameOf({ method, path }: Pick<Route, 'method' | 'path'>): string {
  return `${method.toUpperCase()} ${path}`;
}

function placeOf(route: Route): number {
  return listed.findIndex(({ name }) => name === nameOf(route));
}
