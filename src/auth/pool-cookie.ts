import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import { FastifyReply, FastifyRequest } from 'fastify';
import { AppContext } from '../app/app-context.js';
import { App } from '../app/app.entity.js';
import { BrowserLogin, BrowserLogins } from '../flows/oauth/browser-logins.js';
import { LogOutBrowser } from '../flows/oauth/log-out-browser.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { clientOf } from '../platform/http/client-of.js';
import { secondsUntil } from '../platform/time.js';
import { IdTokenClaims } from '../session/access-tokens.js';
import { IssuedSession } from '../session/session.service.js';
import { KnownBrowserCookie } from './known-browser-cookie.js';
import { cookieOptions, hostOnly } from './login-cookie.js';

/** The hosted pages' login. Each pool has a cookie of its own. */
@Injectable()
export class PoolCookie {
  constructor(
    private readonly logins: BrowserLogins,
    private readonly logOutBrowser: LogOutBrowser,
    private readonly knownBrowser: KnownBrowserCookie,
    private readonly publicUrl: PublicUrl,
  ) {}

  async read(request: FastifyRequest, app: App): Promise<BrowserLogin | null> {
    const key = this.keyIn(request, app);
    return key ? this.logins.findUsable(clientOf(request), app, key) : null;
  }

  /** Like `read()`, but also finds a login that lacks a second factor which the pool now requires. */
  async readAny(
    request: FastifyRequest,
    app: App,
  ): Promise<BrowserLogin | null> {
    const key = this.keyIn(request, app);
    return key ? this.logins.find(clientOf(request), app, key) : null;
  }

  /** Logs the browser in with a session that was opened for the carrier `cookie`. */
  async set(
    reply: FastifyReply,
    app: App,
    { session, accessToken }: IssuedSession,
  ): Promise<void> {
    const before = await this.readAny(reply.request, app);
    if (before) await this.logins.replace(before, session);
    this.write(reply, app, accessToken, secondsUntil(session.endsAt));
    await this.knownBrowser.set(reply, session);
  }

  /** Ends the cookie's login, and the one that the app's ID token names. */
  async logOut(
    reply: FastifyReply,
    appContext: AppContext,
    hint?: IdTokenClaims,
  ): Promise<void> {
    const { request } = reply;
    const key = this.keyIn(request, appContext.app);
    await this.logOutBrowser.run(clientOf(request), appContext, { key, hint });
    this.clear(reply, appContext.app);
  }

  clear(reply: FastifyReply, app: App): void {
    this.write(reply, app, '', 0);
  }

  private keyIn({ headers }: FastifyRequest, app: App): string | undefined {
    return parse(headers.cookie ?? '')[this.nameFor(app)];
  }

  private write(
    reply: FastifyReply,
    app: App,
    key: string,
    maxAge: number,
  ): void {
    reply.header(
      'set-cookie',
      serialize(this.nameFor(app), key, {
        ...cookieOptions(this.publicUrl),
        maxAge,
      }),
    );
  }

  private nameFor({ poolId }: App): string {
    return hostOnly(`hallpass_pool_${poolId}`, this.publicUrl);
  }
}
