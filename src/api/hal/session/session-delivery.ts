import {
  type ExecutionContext,
  Injectable,
  type PipeTransform,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { KnownBrowserCookie } from '../../../auth/known-browser-cookie.js';
import { LoginCookie } from '../../../auth/login-cookie.js';
import type { CompletedLogin } from '../../../flows/login/complete-login.js';
import { BrowserLogins } from '../../../flows/oauth/browser-logins.js';
import { clientOf } from '../../../platform/http/client-of.js';
import type { Carrier } from '../../../session/session.entity.js';
import { WholeContext } from '../../whole-request.js';
import { presentRecoveryCodes } from '../factor/factor.presenter.js';
import { SeeOther } from '../http/hal.interceptor.js';
import { queryOf, wantsHtml } from '../../../platform/http/media-type.js';
import type { Resource } from '../hypermedia/resource.js';
import { link } from '../hypermedia/builders.js';
import { presentIssued } from './session.presenter.js';

/** Gives a new session to its client: to a program as tokens, and to a browser as a cookie. */
export interface SessionDelivery {
  /** Set if the client can hold only one kind of session. */
  carrier?: Carrier;
  deliver(issued: CompletedLogin): Resource | Promise<Resource | SeeOther>;
}

@Injectable()
class DeliveryPipe implements PipeTransform<ExecutionContext, SessionDelivery> {
  constructor(
    private readonly cookie: LoginCookie,
    private readonly knownBrowser: KnownBrowserCookie,
    private readonly logins: BrowserLogins,
  ) {}

  transform(context: ExecutionContext): SessionDelivery {
    const request = context.switchToHttp().getRequest<FastifyRequest>();
    const isPage = wantsHtml(request);
    if (!isPage && !prefersCookie(request)) return { deliver: presentIssued };
    this.cookie.checkOrigin(request);
    return {
      carrier: 'key',
      deliver: async (issued): Promise<Resource | SeeOther> => {
        await this.endEarlierLogin(request, issued);
        const { session, accessToken, recoveryCodes } = issued;
        const reply = context.switchToHttp().getResponse<FastifyReply>();
        await this.knownBrowser.set(reply, session);
        this.cookie.set(reply, accessToken);
        if (!isPage) {
          const resource = presentIssued(issued);
          return {
            ...resource,
            data: { ...resource.data, accessToken: undefined },
          };
        }
        const next = ownRoute(queryOf(request).get('_next')) ?? '/';
        if (!recoveryCodes) return new SeeOther(next);
        return {
          ...presentRecoveryCodes(session.userId, recoveryCodes),
          links: [link('continue', next, 'Continue')],
        };
      },
    };
  }

  /** Nobody could log out of a session whose cookie has been overwritten. */
  private async endEarlierLogin(
    request: FastifyRequest,
    { session }: CompletedLogin,
  ): Promise<void> {
    const key = this.cookie.read(request);
    const earlier =
      key && (await this.logins.findByKey(clientOf(request), key));
    if (earlier) await this.logins.replace(earlier, session);
  }
}

/** A script on our own origin can ask for a cookie, so that it never holds the session's key. */
function prefersCookie({ headers }: FastifyRequest): boolean {
  return /\bsession ?= ?cookie\b/i.test(String(headers.prefer));
}

export const Delivery = (): ParameterDecorator => WholeContext(DeliveryPipe);

/** One slash, then printable ASCII without a backslash or a fragment. */
const ROUTE = /^\/(?!\/)[!"$-[\]-~]*$/;

/** A browser resolves `/..`, which would lead out of `PUBLIC_URL`'s sub-path. */
const DOT_SEGMENT = /^[^?]*\/(\.|%2e){1,2}([/?]|$)/i;

/** Returns the text if it is a route of this server, so that no redirect leaves it. */
export function ownRoute(text: string | null | undefined): string | undefined {
  return text && ROUTE.test(text) && !DOT_SEGMENT.test(text) ? text : undefined;
}
