import { Injectable } from '@nestjs/common';
import { serialize } from 'cookie';
import type { FastifyReply } from 'fastify';
import { LockOut } from '../flows/caller/lock-out.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { KEY_PATTERN, newKey } from '../platform/crypto/secrets.js';
import { KNOWN_BROWSER_COOKIE, clientOf } from '../platform/http/client-of.js';
import { inSeconds } from '../platform/time.js';
import { KNOWN_FOR } from '../session/known-clients.js';
import type { Session } from '../session/session.entity.js';
import { cookieOptions } from './login-cookie.js';

/** Marks a browser in which a user has logged in. The cookie outlasts the logout. */
@Injectable()
export class KnownBrowserCookie {
  constructor(
    private readonly lockOut: LockOut,
    private readonly publicUrl: PublicUrl,
  ) {}

  async set(reply: FastifyReply, session: Session): Promise<void> {
    // A session that a key or token has opened does not show that the user is here.
    if (session.freshUntil === null) return;
    const { browserId: sent = '' } = clientOf(reply.request);
    const browserId = KEY_PATTERN.test(sent) ? sent : newKey();
    await this.lockOut.recogniseBrowser(session.userId, browserId);
    this.write(reply, browserId, inSeconds(KNOWN_FOR));
  }

  clear(reply: FastifyReply): void {
    this.write(reply, '', 0);
  }

  private write(reply: FastifyReply, browserId: string, maxAge: number): void {
    const options = { ...cookieOptions(this.publicUrl), maxAge };
    reply.header(
      'set-cookie',
      serialize(KNOWN_BROWSER_COOKIE, browserId, options),
    );
  }
}
