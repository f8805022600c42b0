import {
  type CanActivate,
  type ExecutionContext,
  Injectable,
} from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Problem } from '../platform/errors/problem.js';
import { authorizeRequest } from '../platform/policy/can.js';
import { AccessTokens } from '../session/access-tokens.js';
import type { Presented } from './admission.js';
import { AppServers, appServerOf } from './app-servers.js';
import { authenticate } from './authenticate.js';
import { LoginCookie } from './login-cookie.js';
import { presentedInHeaders } from './presented-in-headers.js';

/** The one guard. It finds out who is calling, as the route's declaration says. */
@Injectable()
export class CallerGuard implements CanActivate {
  constructor(
    private readonly cookie: LoginCookie,
    private readonly tokens: AccessTokens,
    private readonly appServers: AppServers,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const { admission } = request.routeOptions.config;
    if (!admission) return false;
    const needsNoKey = admission.who === 'public' || admission.who === 'login';
    if (
      needsNoKey &&
      request.method === 'POST' &&
      request.headers.authorization
    )
      await this.appServers.recogniseByHeader(request);
    if (admission.who === 'public') return true;
    const read = 'read' in admission ? admission.read : undefined;
    const presented = (read ?? presentedInHeaders)(request);
    if (presented) await this.check(request, presented);
    else if (!read) await this.checkCookie(context, request);
    if (admission.who !== 'authenticated') return true;
    if (!request.caller) {
      throw new Problem(
        'unauthenticated',
        'Send a key or token in the Authorization header.',
      );
    }
    authorizeRequest(request.caller, request.method, request.url);
    return true;
  }

  private async check(
    request: FastifyRequest,
    presented: Presented,
  ): Promise<void> {
    if (presented.strategy === 'jwt') {
      request.claims = this.tokens.recall(presented.token);
      // The key is looked up here, because passport-jwt would take a database outage for a bad token.
      if (!request.claims)
        request.signingKey = await this.tokens.keyFor(presented.token);
    }
    request.caller = await authenticate(
      request,
      presented,
      request.claims ? 'known-jwt' : presented.strategy,
    );
    request.caller.client.appServer ??= appServerOf(request.caller);
  }

  /** A browser keeps sending the cookie of an ended session. Such a request counts as not logged in. */
  private async checkCookie(
    context: ExecutionContext,
    request: FastifyRequest,
  ): Promise<void> {
    const key = this.cookie.read(request);
    if (!key) return;
    try {
      await this.check(request, { strategy: 'api-key', key });
    } catch (error) {
      if (!(error instanceof Problem) || error.status !== 401) throw error;
      this.cookie.clear(context.switchToHttp().getResponse());
    }
  }
}
