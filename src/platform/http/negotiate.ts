import type { FastifyRequest } from 'fastify';
import Negotiator from 'negotiator';

/** The offered type that `Accept` rates highest. The first one is the fallback. */
export function negotiate<Type extends string>(
  request: FastifyRequest,
  offered: readonly [Type, ...Type[]],
): Type {
  const best = new Negotiator(request).mediaType([...offered]);
  return offered.find((type) => type === best) ?? offered[0];
}
