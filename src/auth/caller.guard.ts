import {
  type CanActivate,
  type ExecutionContext,
  Injectable,
} from '@nestjs/common';
import { AuthGuard, type IAuthGuard } from '@nestjs/passport';
import type { FastifyRequest } from 'fastify';
import { Problem } from '../platform/errors/problem.js';
import type { Admission, Presented } from './admission.js';
import { presentedInHeaders } from './presented-in-headers.js';

function passportGuard(strategy: Presented['strategy']): IAuthGuard {
  class StrategyGuard extends AuthGuard(strategy) {
    override handleRequest<Caller>(
      error: Error | null,
      caller: Caller | false,
    ): Caller {
      if (error) throw error;
      if (caller) return caller;
      throw new Problem(
        'invalid-token',
        'The key or token is unknown, expired or revoked.',
      );
    }
  }
  return new StrategyGuard({ property: 'caller' });
}

/** The one guard. It finds out who is calling, as the route's declaration says. */
@Injectable()
export class CallerGuard implements CanActivate {
  private readonly strategies = {
    password: passportGuard('password'),
    'api-key': passportGuard('api-key'),
    jwt: passportGuard('jwt'),
  };

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const { admission } = request.routeOptions.config;
    if (!admission) return false;
    const presented = presentedFor(admission, request);
    if (presented) {
      request.presented = presented;
      await this.strategies[presented.strategy].canActivate(context);
    } else if (admission.who === 'authenticated') {
      throw new Problem(
        'unauthenticated',
        'Send a key or token in the Authorization header.',
      );
    }
    return true;
  }
}

function presentedFor(
  admission: Admission,
  request: FastifyRequest,
): Presented | null {
  if (admission.who === 'public') return null;
  return admission.who === 'login'
    ? admission.read(request)
    : presentedInHeaders(request);
}
