import { Body, Get, Param, Post, Res } from '@nestjs/common';
import { FastifyReply } from 'fastify';
import { interactionRoute } from '../../../api/oidc/interaction-route.js';
import { Interactions } from '../../../api/oidc/interactions.js';
import { Public } from '../../../auth/admission.js';
import { Accounts } from '../../../flows/caller/accounts.js';
import { Consents } from '../../../flows/oauth/consents.js';
import { Id } from '../../../platform/crypto/id.js';
import { Choice, Ref } from '../../../platform/input/fields.js';
import { consentPage } from './consent.page.js';
import { Answer, HostedController, Redirect } from '../page/hosted-controller.js';
import { Visits } from '../page/hosted-request.js';

class Decision {
  @Choice(['allow', 'deny'], { prompt: 'Decision' })
  decision!: 'allow' | 'deny';

  /** Whom the page asked. Another tab may have logged someone else in since. */
  @Ref({ prompt: 'User', optional: true })
  user?: Id;
}

/** Where an app's request for a login waits, until the user has logged in and consented. */
@HostedController('interaction/:uid')
export class InteractionController {
  constructor(
    private readonly interactions: Interactions,
    private readonly visits: Visits,
    private readonly consents: Consents,
    private readonly accounts: Accounts,
  ) {}

  @Get()
  @Public()
  async show(
    @Param('uid') uid: string,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    const { door, needs, since, scope, loginHint } =
      await this.interactions.read(reply);
    const visit = await this.visits.to(
      door,
      reply,
      interactionRoute(uid, door.app.id),
    );
    const { login } = visit;
    if (!login || login.session.createdAt < since) {
      const page =
        needs === 'create' && door.app.allowSignUp ? 'sign-up' : 'login';
      return new Redirect(visit.href(page, { hint: loginHint }));
    }
    if (needs !== 'consent')
      return new Redirect(await this.interactions.loggedIn(reply, login));
    return consentPage(
      visit,
      await this.accounts.read(login.caller, login.session.userId),
      scope,
    );
  }

  @Post()
  @Public()
  async decide(
    @Param('uid') uid: string,
    @Body() { decision, user }: Decision,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<Answer> {
    if (decision === 'deny')
      return new Redirect(await this.interactions.refused(reply));
    const { door, needs, scope } = await this.interactions.read(reply);
    const { login, publicUrl } = await this.visits.to(door, reply);
    if (needs !== 'consent' || !login || login.session.userId !== user)
      return new Redirect(publicUrl.path(interactionRoute(uid, door.app.id)));
    await this.consents.give(login, door.app.id, scope);
    return new Redirect(await this.interactions.consented(reply, login));
  }
}
