import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

/** Hands the request to a pipe, which Nest's own `@Req()` cannot. */
export const WholeRequest = createParamDecorator(
  (_data: unknown, context: ExecutionContext): FastifyRequest =>
    context.switchToHttp().getRequest(),
);

/**
 * Hands the execution context to a pipe that also needs the reply. The reply cannot be
 * passed by itself, because it is thenable and Nest would await it.
 */
export const WholeContext = createParamDecorator(
  (_data: unknown, context: ExecutionContext): ExecutionContext => context,
);
