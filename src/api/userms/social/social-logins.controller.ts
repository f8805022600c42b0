import {
  Get,
  type HttpRedirectResponse,
  Param,
  Query,
  Redirect,
  Req,
  Res,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { AppFinder } from '../../../app/app-finder.js';
import { Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  providerNamed,
  SocialRedirects,
} from '../../../auth/social/social-redirects.js';
import { SocialAuthorizations } from '../../../flows/federation/social-authorizations.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { Text } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import type { ProviderName } from '../../../platform/social/providers/index.js';
import { DialectController } from '../../dialect-controller.js';
import { ourName, theirName } from '../enterprise/providers.js';
import { uuidOf } from '../user/uuid.js';
import { callbackOrigin } from './callback-origin.js';

const PATH = '/api/v1/users/auth';

type RedirectTarget = Pick<HttpRedirectResponse, 'url'>;

class SocialLoginQuery {
  @Text({ prompt: "The app's slug or id", max: 100 })
  id!: string;

  @Text({
    prompt: 'Text to get back',
    max: 500,
    normalise: (text) => text,
    optional: true,
  })
  state?: string;
}

@DialectController(PATH)
export class SocialLoginsController {
  constructor(
    private readonly apps: AppFinder,
    private readonly authorizations: SocialAuthorizations,
    private readonly redirects: SocialRedirects,
  ) {}

  @Get(':provider')
  @Redirect()
  @Public()
  async redirectToProvider(
    @CurrentCaller() caller: Caller,
    @Param('provider') name: string,
    @Query() { id, state }: SocialLoginQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<RedirectTarget> {
    const provider = providerNamed(ourName(name));
    const appContext = await this.apps.namedBySlug(id);
    const authorization = this.authorizations.plan(
      caller,
      appContext,
      provider,
      {
        intent: 'login',
        state,
      },
    );
    // This throws if the callback is unusable, before the user is asked for consent.
    callbackOrigin(appContext.app);
    return {
      url: await this.redirects.redirectToProvider(
        reply,
        authorization,
        callbackRouteOf(provider),
      ),
    };
  }

  @Get(':provider/callback')
  @Redirect()
  @Public()
  async handleCallback(
    @Param('provider') name: string,
    @Req() request: FastifyRequest,
  ): Promise<RedirectTarget> {
    const url = await this.returnUrl(
      request,
      providerNamed(ourName(name)),
    ).catch((error: unknown) => this.redirects.restartUrlAfter(error, request));
    return { url };
  }

  private async returnUrl(
    request: FastifyRequest,
    provider: ProviderName,
  ): Promise<string> {
    const { authorization, url, userId } = await this.redirects.handleCallback(
      request,
      provider,
      callbackRouteOf(provider),
    );
    // A login that another API began ends at a redirect URI, which is already absolute.
    const origin = authorization.redirectUri
      ? ''
      : callbackOrigin(authorization.appContext.app);
    return withQuery(origin + url, { uuid: userId && uuidOf(userId) });
  }
}

function callbackRouteOf(provider: ProviderName): string {
  return `${PATH}/${theirName(provider)}/callback`;
}
