import { Body, Get, Param, Post, Res } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { interactionRoute } from '../../../api/oidc/interaction-route.js';
import { Interactions } from '../../../api/oidc/interactions.js';
import { Public } from '../../../auth/admission.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { Consents } from '../../../flows/oauth/consents.js';
import {
  consentPage,
  Decision,
  selfRegisteredCaution,
} from './consent.page.js';
import {
  HostedResponse,
  HostedController,
  Redirect,
} from '../page/hosted-controller.js';
import { HostedRequests } from '../page/hosted-request.js';

/** Holds an app's authorization request until the user has logged in and consented. */
@HostedController('interaction/:uid')
export class InteractionController {
  constructor(
    private readonly interactions: Interactions,
    private readonly hostedRequests: HostedRequests,
    private readonly consents: Consents,
    private readonly accounts: Accounts,
  ) {}

  @Get()
  @Public()
  async show(
    @Param('uid') uid: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<HostedResponse> {
    const { authorization, redirectUri, needs, since, loginHint } =
      await this.interactions.read(reply);
    const { client, description } = authorization;
    const hosted = await this.hostedRequests.forContext(
      client,
      reply,
      interactionRoute(uid, client.app.id),
    );
    const { login } = hosted;
    if (!login || login.session.createdAt < since) {
      const page =
        needs === 'create' && client.app.allowSignUp ? 'sign-up' : 'login';
      return new Redirect(hosted.href(page, { hint: loginHint }));
    }
    if (needs !== 'consent')
      return new Redirect(await this.interactions.loggedIn(reply, login));
    return consentPage(
      hosted,
      await this.accounts.read(login.caller, login.session.userId),
      authorization,
      description && selfRegisteredCaution(hosted, description, redirectUri),
    );
  }

  @Post()
  @Public()
  async decide(
    @Param('uid') uid: string,
    @Body() { decision, user }: Decision,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<HostedResponse> {
    if (decision === 'deny')
      return new Redirect(await this.interactions.refused(reply));
    const { authorization, needs } = await this.interactions.read(reply);
    const { client } = authorization;
    const { login, publicUrl } = await this.hostedRequests.forContext(
      client,
      reply,
    );
    if (needs !== 'consent' || !login || login.session.userId !== user)
      return new Redirect(publicUrl.path(interactionRoute(uid, client.app.id)));
    await this.consents.give(login, authorization);
    return new Redirect(await this.interactions.consented(reply, login));
  }
}
