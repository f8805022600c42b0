import 'reflect-metadata';
import { FASTIFY_ROUTE_CONFIG_METADATA } from '@nestjs/platform-fastify/constants.js';
import { handlersOf } from '../../dist/api/hal/description/handlers.js';

it('refuses a handler without a summary, when it is read at start-up', () => {
  class BoatController {
    moor() {}
  }
  // This is what `@Public()` does. Jest's sandbox cannot load the decorator itself.
  Reflect.defineMetadata(
    FASTIFY_ROUTE_CONFIG_METADATA,
    { admission: { who: 'public' } },
    BoatController.prototype.moor,
  );
  expect(() => handlersOf(new BoatController())).toThrow(
    'BoatController.moor has no summary.',
  );
});
