import { RouterExecutionContext } from '@nestjs/core/router/router-execution-context.js';

/**
 * Nest 12.7 puts a closure for each request into a WeakMap, under a key that the closure holds.
 * That keeps every finished request alive until a full collection, at a third of a core's time.
 * The map's one use is to hand a stream that comes late to `release`, and this does the same.
 */
export function letRequestsDieYoung(): void {
  Object.assign(RouterExecutionContext.prototype, {
    settleHandlerStreams(
      streams: unknown[],
      release: (stream: unknown) => void,
    ): void {
      Object.assign(streams, { push: release });
    },
  });
}
