import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import { FastifyReply, FastifyRequest } from 'fastify';
import { AppContext } from '../app/app-context.js';
import { App } from '../app/app.entity.js';
import { BrowserLogin, BrowserLogins } from '../flows/oauth/browser-logins.js';
import { LogOutBrowser } from '../flows/oauth/log-out-browser.js';
import { PublicUrl } from '../platform/config/public-url.js';
import { type Id, ID_PATTERN } from '../platform/crypto/id.js';
import { clientOf } from '../platform/http/client-of.js';
import { secondsUntil } from '../platform/time.js';
import { IdTokenClaims } from '../session/access-tokens.js';
import { IssuedSession } from '../session/session.service.js';
import { KnownBrowserCookie } from './known-browser-cookie.js';
import { cookieOptions, hostOnly } from './login-cookie.js';

type InPool = Pick<App, 'poolId'>;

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

  /** The browser's logins to all pools, found as by `readAny()`. */
  async readAll(request: FastifyRequest): Promise<BrowserLogin[]> {
    const logins: BrowserLogin[] = [];
    for (const key of this.keysByPool(request).values()) {
      const login = await this.logins.findByKey(clientOf(request), key);
      if (login?.session.carrier === 'cookie') logins.push(login);
    }
    return logins;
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

  async logOutOfAll(reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const keys = this.keysByPool(request);
    await this.logOutBrowser.fromEveryPool(clientOf(request), [
      ...keys.values(),
    ]);
    for (const poolId of keys.keys()) this.clear(reply, { poolId });
  }

  clear(reply: FastifyReply, app: InPool): void {
    this.write(reply, app, '', 0);
  }

  private keyIn({ headers }: FastifyRequest, app: App): string | undefined {
    return parse(headers.cookie ?? '')[this.nameFor(app)];
  }

  private keysByPool({ headers }: FastifyRequest): Map<Id, string> {
    const prefix = this.nameFor({ poolId: '' });
    const keys = new Map<Id, string>();
    for (const [name, key] of Object.entries(parse(headers.cookie ?? ''))) {
      const poolId = name.slice(prefix.length);
      if (key && name.startsWith(prefix) && ID_PATTERN.test(poolId))
        keys.set(poolId, key);
    }
    return keys;
  }

  private write(
    reply: FastifyReply,
    app: InPool,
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

  private nameFor({ poolId }: InPool): string {
    return hostOnly(`hallpass_pool_${poolId}`, this.publicUrl);
  }
}
