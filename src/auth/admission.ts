import { KeyObject } from 'node:crypto';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { PasswordAttempt } from '../flows/caller/check-password.js';
import type { Caller } from '../platform/policy/caller.js';
import type { Claims } from '../session/access-tokens.js';

/** What a request offers as proof, named after the strategy that checks it. */
export type Presented =
  | { strategy: 'password'; attempt: PasswordAttempt }
  | { strategy: 'api-key'; key: string }
  | { strategy: 'jwt'; token: string }
  | { strategy: 'dpop'; token: string };

type ReadPresented = (request: FastifyRequest) => Presented | null;

/** Who may call a route. What they may then do is for `can()` to say. */
export type Admission =
  | { who: 'public' | 'anyone' }
  | { who: 'authenticated'; read?: ReadPresented }
  | { who: 'login'; read: ReadPresented };

declare module 'fastify' {
  interface FastifyContextConfig {
    admission?: Admission;
  }
  interface FastifyRequest {
    presented?: Presented;
    /** The key that verifies the presented JWT. */
    signingKey?: KeyObject;
    /** The claims of the presented JWT, if its signature has been verified before. */
    claims?: Claims;
    caller?: Caller;
    loginBody?: unknown;
  }
}

const declareAccess = (admission: Admission): MethodDecorator =>
  RouteConfig({ admission });

/** Open to all. Credentials are not looked at, so stale ones do no harm. */
export const Public = (): MethodDecorator => declareAccess({ who: 'public' });

/** Open to all, but credentials that are sent must be good, and count. */
export const Anyone = (): MethodDecorator => declareAccess({ who: 'anyone' });

/** Needs a good key or token: where `read` finds it, or else in the header or the cookie. */
export const Authenticated = (read?: ReadPresented): MethodDecorator =>
  declareAccess({ who: 'authenticated', read });

/** Like `Authenticated`, for a route whose body is a file. */
export const AuthenticatedUpload = (): MethodDecorator =>
  RouteConfig({ admission: { who: 'authenticated' }, takesFile: true });

/**
 * Open to all. The body is parsed once: Passport checks the credentials that
 * `credentialsIn` finds in the result, and `@LoginBody()` gives it to the handler.
 */
export function Login<Body>(
  parse: (body: unknown) => Body,
  credentialsIn: (body: Body) => Presented | null,
): MethodDecorator {
  return declareAccess({
    who: 'login',
    read(request): Presented | null {
      const body = parse(request.body);
      request.loginBody = body;
      return credentialsIn(body);
    },
  });
}

export const LoginBody = createParamDecorator(
  (_data: unknown, context: ExecutionContext): unknown =>
    context.switchToHttp().getRequest<FastifyRequest>().loginBody,
);

/** Closed by default: a route that declares nothing stops start-up. */
export function requireAdmissions(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', ({ method, url, config }) => {
    if (config?.admission) return;
    throw new Error(`${String(method)} ${url} does not say who may call it.`);
  });
}
