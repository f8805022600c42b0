import type { PathsObject } from '@nestjs/swagger';
import { fieldsOf, type InputClass } from '../../../platform/input/field.js';
import type { Handler } from './handlers.js';
import type { OperationMetadata } from './operation.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

/** All that is known about a route. */
export interface Route
  extends Omit<Handler, 'body' | 'operation'>, OperationMetadata {
  method: (typeof METHODS)[number];
  /** The path, with its parameters in braces. */
  path: string;
  status: number;
  /** Whether the response has an ETag. */
  hasVersion: boolean;
}

/** Joins the paths that `@nestjs/swagger` has found with their handlers, in the document's order. */
export function routesOf(paths: PathsObject, handlers: Handler[]): Route[] {
  const routes = handlers.flatMap((handler) =>
    Object.entries(paths).flatMap(([path, item]) =>
      METHODS.flatMap((method): Route[] => {
        const operation = item[method];
        if (operation?.operationId !== handler.operationId) return [];
        const [status] = Object.keys(operation.responses);
        return [routeOf(method, path, Number(status), handler)];
      }),
    ),
  );
  for (const route of routes) {
    route.hasVersion =
      route.method === 'get' &&
      routes.some(
        ({ path, takesIfMatch }) => takesIfMatch && path === route.path,
      );
  }
  return tagsOf(routes).flatMap((tag) =>
    ['first', undefined, 'last'].flatMap((position) =>
      routes.filter((one) => one.tag === tag && one.position === position),
    ),
  );
}

/** The tags, in the order in which the routes first use them. */
export function tagsOf(routes: Route[]): string[] {
  return [...new Set(routes.map(({ tag }) => tag))];
}

function routeOf(
  method: Route['method'],
  path: string,
  status: number,
  { operation, ...handler }: Handler,
): Route {
  return {
    ...handler,
    method,
    path,
    status,
    body: handler.body && [handler.body],
    response: isPaged(handler.query) ? 'Collection' : 'Resource',
    hasVersion: false,
    ...operation,
  };
}

function isPaged(query: InputClass | undefined): boolean {
  return fieldsOf(query).has('cursor');
}
