import { Body, Get, HttpCode, Post, Query, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Public } from '../../../auth/admission.js';
import { callerOf } from '../../../auth/current-caller.js';
import { LoginCookie } from '../../../auth/login-cookie.js';
import { Identify } from '../../../flows/caller/identify.js';
import { MailedLink } from '../../../flows/mail/mailed-tokens.js';
import {
  type OpenVerification,
  PageVerification,
  VerifyAddress,
} from '../../../flows/identities/verify-address.js';
import { withQuery } from '../../../platform/http/with-query.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { RawResponse } from '../http/hal.interceptor.js';
import { wantsHtml } from '../../../platform/http/media-type.js';
import type { Resource } from '../hypermedia/resource.js';
import { formPage, notice, publicLink } from '../hypermedia/builders.js';
import { MailedLinkView, TokenLink } from './mailed-link-view.js';

/** Where the link in a verification mail leads. */
@HalController('verify')
export class VerifyController {
  constructor(
    private readonly addresses: VerifyAddress,
    private readonly cookie: LoginCookie,
    private readonly identify: Identify,
    private readonly linkView: MailedLinkView,
  ) {}

  @Get()
  @Public()
  @Operation('identity', 'Get the form that the mailed link leads to')
  async page(
    @Res({ passthrough: true }) reply: FastifyReply,
    @Query() { token }: TokenLink,
  ): Promise<Resource | RawResponse> {
    const hostedPage = await this.linkView.verification(reply, token);
    if (hostedPage) return hostedPage;
    const caller = await this.browserCallerOf(reply.request);
    return presentVerification(token, await this.addresses.peek(caller, token));
  }

  @Post()
  @HttpCode(200)
  @Public()
  @Operation('identity', 'Verify an address with its mailed token')
  async confirm(
    @Req() request: FastifyRequest,
    @Body() body: PageVerification,
  ): Promise<Resource> {
    let advice = 'You can close this page.';
    if (wantsHtml(request) || body.password)
      await this.addresses.confirmAsOwner(
        await this.browserCallerOf(request),
        body,
      );
    else if (!(await this.addresses.confirm(callerOf(request), body.token)))
      advice =
        'Password resets will go there only once you make it your primary address.';
    return notice('/verify', 'Your address is verified', advice);
  }

  /** The route is public so that a stale key does no harm, so a browser's login cookie is read here. */
  private async browserCallerOf(request: FastifyRequest): Promise<Caller> {
    const caller = callerOf(request);
    const key = this.cookie.read(request);
    const loggedIn = key ? await this.identify.byKey(caller.client, key) : null;
    return loggedIn ?? caller;
  }
}

function presentVerification(
  token: string,
  { user, identity, asked }: OpenVerification,
): Resource {
  const href = withQuery('/verify', { token });
  const page = formPage(
    href,
    `Go on only if it was you who asked to verify ${identity.value}.`,
    {
      title: 'Verify this address',
      method: 'POST',
      href: '/verify',
      input: asked === 'password' ? PageVerification : MailedLink,
      values: { token },
    },
  );
  if (asked !== 'login') return page;
  // Only the hosted pages log an app's user in without a password.
  const login = user.appId
    ? `/hosted/${user.appId}${href}`
    : withQuery('/login', { next: href });
  return {
    ...page,
    links: [publicLink('login', login, 'Log in first', 'text/html')],
  };
}
