import { Injectable } from '@nestjs/common';
import { parse, serialize, type SerializeOptions } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { PublicUrl } from '../platform/config/public-url.js';
import { Problem } from '../platform/errors/problem.js';

const NAME = 'hallpass_session';

export function cookieOptions({ prefix, origin }: PublicUrl): SerializeOptions {
  return {
    path: prefix || '/',
    httpOnly: true,
    sameSite: 'lax',
    secure: origin.startsWith('https:'),
  };
}

/** The `__Host-` prefix keeps a sibling host from setting the cookie. Browsers accept it only at the root of an HTTPS site. */
export function hostOnly(name: string, publicUrl: PublicUrl): string {
  const { secure, path } = cookieOptions(publicUrl);
  return secure && path === '/' ? `__Host-${name}` : name;
}

/** A browser's login: the key of its session, where no script can read it. */
@Injectable()
export class LoginCookie {
  constructor(private readonly publicUrl: PublicUrl) {}

  /** The key in the cookie. A request that changes something must come from one of our pages. */
  read(request: FastifyRequest): string | undefined {
    const key = parse(request.headers.cookie ?? '')[NAME];
    const isSafe = request.method === 'GET' || request.method === 'HEAD';
    if (key && !isSafe) this.checkOrigin(request);
    return key;
  }

  set(reply: FastifyReply, key: string): void {
    reply.header(
      'set-cookie',
      serialize(NAME, key, {
        ...cookieOptions(this.publicUrl),
        maxAge: key ? undefined : 0,
      }),
    );
  }

  clear(reply: FastifyReply): void {
    this.set(reply, '');
  }

  checkOrigin(request: FastifyRequest): void {
    if (isFromOwnPage(request, this.publicUrl)) return;
    throw new Problem(
      'foreign-form',
      `This form works only on a page of ${this.publicUrl.origin} (PUBLIC_URL).`,
    );
  }
}

/**
 * The defence against CSRF: browsers say where a request came from, and no page
 * can forge that. Unlike Nest's own check, this refuses a request that names no origin.
 */
export function isFromOwnPage(
  { headers }: FastifyRequest,
  { origin }: PublicUrl,
): boolean {
  const site = headers['sec-fetch-site'];
  return site ? site === 'same-origin' : headers.origin === origin;
}
