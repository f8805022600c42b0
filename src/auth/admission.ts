import { KeyObject } from 'node:crypto';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { PasswordAttempt } from '../flows/caller/check-password.js';
import type { Caller } from '../platform/policy/caller.js';
import type { Claims } from '../session/access-tokens.js';

/** What a request offers as proof, named after the strategy that checks it. */
export type Presented =
  | { strategy: 'password'; attempt: PasswordAttempt }
  | { strategy: 'api-key'; key: string }
  | { strategy: 'jwt'; token: string };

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
    /** What verifies the presented JWT. */
    signingKey?: KeyObject;
    /** Or what it claims, if it has been verified before. */
    claims?: Claims;
    caller?: Caller;
  }
}

const admit = (admission: Admission): MethodDecorator =>
  RouteConfig({ admission });

/** Open to all. Credentials are not looked at, so stale ones do no harm. */
export const Public = (): MethodDecorator => admit({ who: 'public' });

/** Open to all, but credentials that are sent must be good, and count. */
export const Anyone = (): MethodDecorator => admit({ who: 'anyone' });

/** Needs a good key or token: where `read` finds it, or else in the header or the cookie. */
export const Authenticated = (read?: ReadPresented): MethodDecorator =>
  admit({ who: 'authenticated', read });

/** The same, for a route whose body is a file. */
export const AuthenticatedUpload = (): MethodDecorator =>
  RouteConfig({ admission: { who: 'authenticated' }, takesFile: true });

/** Open to all. `read` finds the credentials in the body, for Passport to check. */
export const Login = (read: ReadPresented): MethodDecorator =>
  admit({ who: 'login', read });

/** Closed by default: a route that declares nothing stops start-up. */
export function requireAdmissions(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', ({ method, url, config }) => {
    if (config?.admission) return;
    throw new Error(`${String(method)} ${url} does not say who may call it.`);
  });
}
