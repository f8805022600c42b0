import { RouterExecutionContext } from '@nestjs/core/router/router-execution-context.js';

/**
 * For each request, Nest puts a closure into a WeakMap, under a key that the closure holds.
 * V8 then keeps every finished request until a full garbage collection. Nest uses the map
 * only to pass `release` a stream that a handler returns too late, and this does the same.
 *
 * The method is private, so package.json pins `@nestjs/core` to one version.
 * `test/server/nest-patch.test.js` checks the patch, and fails once Nest no longer needs it.
 * The public way around the map is `@Res()` on every handler, which gives up Nest's
 * handling of streams and of clients that disconnect.
 */
export function patchNest(): void {
  Object.assign(RouterExecutionContext.prototype, {
    settleHandlerStreams(
      streams: unknown[],
      release: (stream: unknown) => void,
    ): void {
      Object.assign(streams, { push: release });
    },
  });
}
