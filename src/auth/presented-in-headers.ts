import type { FastifyRequest } from 'fastify';
import type { Presented } from './admission.js';

/** A key or token, as `Authorization: Bearer …` or bare. */
export function presentedInHeaders(request: FastifyRequest): Presented | null {
  const { authorization } = request.headers;
  if (!authorization) return null;
  const text = authorization.replace(/^bearer +/i, '');
  return text.includes('.')
    ? { strategy: 'jwt', token: text }
    : { strategy: 'api-key', key: text };
}
