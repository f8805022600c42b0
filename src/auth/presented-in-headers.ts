import type { FastifyRequest } from 'fastify';
import type { Presented } from './admission.js';

/** A key or token, as `Authorization: Bearer …`, `DPoP …` or bare. */
export function presentedInHeaders(request: FastifyRequest): Presented | null {
  const { authorization } = request.headers;
  if (!authorization) return null;
  const token = authorization.replace(/^(bearer|dpop) +/i, '');
  return /^dpop /i.test(authorization)
    ? { strategy: 'dpop', token }
    : presentedAs(token);
}

export function presentedAs(text: string): Presented {
  return text.includes('.')
    ? { strategy: 'jwt', token: text }
    : { strategy: 'api-key', key: text };
}

/** The key or token that the caller sent, for an API that shows it back to them. */
export function presentedText({
  presented,
}: FastifyRequest): string | undefined {
  if (presented && 'token' in presented) return presented.token;
  return presented?.strategy === 'api-key' ? presented.key : undefined;
}
