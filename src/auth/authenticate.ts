import type { FastifyRequest } from 'fastify';
import passport from 'passport';
import { Problem } from '../platform/errors/problem.js';
import type { Caller } from '../platform/policy/caller.js';
import type { Presented } from './admission.js';

type StrategyName = Presented['strategy'] | 'known-jwt';

/**
 * Has Passport check what a request presents. Nest's `AuthGuard` does the same,
 * but keeps each request in memory until a full garbage collection.
 */
export function authenticate(
  request: FastifyRequest,
  presented: Presented,
  strategy: StrategyName = presented.strategy,
): Promise<Caller> {
  request.presented = presented;
  return new Promise((resolve, reject) => {
    const done = (
      error: Error | null | undefined,
      caller?: Caller | false,
    ): void => {
      if (caller) resolve(caller);
      else
        reject(
          error ??
            new Problem(
              'invalid-token',
              'The key or token is unknown, expired or revoked.',
            ),
        );
    };
    const run = passport.authenticate(strategy, done) as (
      request: FastifyRequest,
      reply: null,
      next: typeof done,
    ) => void;
    run(request, null, done);
  });
}
