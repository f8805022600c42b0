import {
  Body,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
  Req,
  Res,
} from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { AppFinder } from '../../../app/app-finder.js';
import { AppProviders } from '../../../app/app-providers.js';
import { Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  providerNamed,
  SocialRedirects,
} from '../../../auth/social/social-redirects.js';
import { SocialAuthorizations } from '../../../flows/federation/social-authorizations.js';
import {
  NewSocialLogin,
  SocialLogin,
} from '../../../flows/federation/social-login.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { ExternalRedirect } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentIssued } from '../session/session.presenter.js';
import {
  AppChoice,
  AuthorizationQuery,
  loginRequestIn,
} from './social.inputs.js';
import { callbackRouteOf, presentProviders } from './social.presenter.js';

@HalController('social-login')
export class SocialLoginController {
  constructor(
    private readonly apps: AppFinder,
    private readonly providers: AppProviders,
    private readonly authorizations: SocialAuthorizations,
    private readonly redirects: SocialRedirects,
    private readonly login: SocialLogin,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Get()
  @Public()
  @Operation('social-login', "List an app's social providers")
  async list(@Query() { app }: AppChoice): Promise<Resource> {
    const appContext = await this.apps.named(app);
    return presentProviders(
      appContext.app,
      await this.providers.all(appContext),
      this.publicUrl,
    );
  }

  @Post()
  @Public()
  @Operation(
    'social-login',
    'Log in with that code, or with a Facebook token',
    {
      example: { app: '0'.repeat(24), code: 'the one-time code' },
      response: 'Tokens',
      errors: [401, 403, 409, 429],
    },
  )
  async open(
    @CurrentCaller() caller: Caller,
    @Body() body: NewSocialLogin,
  ): Promise<Resource> {
    return presentIssued(await this.login.open(caller, body));
  }

  @Get(':provider')
  @HttpCode(303)
  @Public()
  @Operation('social-login', 'Send a browser to a provider')
  async depart(
    @CurrentCaller() caller: Caller,
    @Param('provider') name: string,
    @Query() query: AuthorizationQuery,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<ExternalRedirect> {
    const provider = providerNamed(name);
    const authorization = this.authorizations.plan(
      caller,
      await this.apps.named(query.app),
      provider,
      loginRequestIn(query),
    );
    return new ExternalRedirect(
      await this.redirects.redirectToProvider(
        reply,
        authorization,
        callbackRouteOf(provider),
      ),
    );
  }

  /** Providers add parameters of their own, so the query has no input class. */
  @Get(':provider/callback')
  @HttpCode(303)
  @Public()
  @Operation(
    'social-login',
    'Take the browser back to its app, with a one-time code',
  )
  async arrive(
    @Param('provider') name: string,
    @Req() request: FastifyRequest,
  ): Promise<ExternalRedirect> {
    const provider = providerNamed(name);
    try {
      const { url } = await this.redirects.handleCallback(
        request,
        provider,
        callbackRouteOf(provider),
      );
      return new ExternalRedirect(url);
    } catch (error) {
      return new ExternalRedirect(
        this.redirects.restartUrlAfter(error, request),
      );
    }
  }
}
