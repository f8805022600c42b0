import { Body, Get, Param, Post, Query, Res } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Authenticated, Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { Activate, PageActivation } from '../../../flows/sign-up/activate.js';
import { ReadActivation } from '../../../flows/sign-up/read-activation.js';
import {
  NewSignUp,
  Registration,
  SignUp,
} from '../../../flows/sign-up/sign-up.js';
import type { Id } from '../../../platform/crypto/id.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { Ref, Text } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { RawResponse } from '../http/hal.interceptor.js';
import { LinkQuery } from '../http/link-query.js';
import { InBrowser } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { formPage, notice } from '../hypermedia/builders.js';
import { MailedLinkView } from '../identity/mailed-link-view.js';
import { paths } from '../paths.js';
import { presentIssued } from './session.presenter.js';
import {
  activationForm,
  presentActivation,
  presentSignedUp,
} from './sign-up.presenter.js';

@LinkQuery()
class ActivationLink {
  @Ref({ prompt: 'User' })
  user!: Id;

  @Text({ prompt: 'Activation code', max: 80, optional: true })
  code?: string;
}

@HalController()
export class SignUpController {
  constructor(
    private readonly signUp: SignUp,
    private readonly activation: Activate,
    private readonly readActivation: ReadActivation,
    private readonly linkView: MailedLinkView,
  ) {}

  @Post('sign-up')
  @Public()
  @Operation('sign-up', 'Sign up to an app', { errors: [403, 409, 429] })
  async register(
    @CurrentCaller() caller: Caller,
    @InBrowser() inBrowser: boolean,
    @Body() body: NewSignUp,
  ): Promise<Resource> {
    return presentSignedUp(await this.signUp.register(caller, body), inBrowser);
  }

  /** Mail scanners open links, so showing this page does not use up the code. */
  @Get('activate')
  @Public()
  @Operation('sign-up', 'Get the activation form')
  async page(
    @Res({ passthrough: true }) reply: FastifyReply,
    @Query() { user, code }: ActivationLink,
  ): Promise<Resource | RawResponse> {
    const hostedPage = await this.linkView.activation(reply, user);
    if (hostedPage) return hostedPage;
    return formPage(
      withQuery('/activate', { user, code }),
      'If it was not you who signed up, do not go on. A password reset makes the account yours.',
      {
        ...activationForm,
        input: PageActivation,
        values: { user, code },
        hide: code ? ['code'] : [],
      },
    );
  }

  @Post('activate')
  @Public()
  @Operation('sign-up', 'Activate a sign-up, and log in', {
    response: 'Tokens',
    errors: [403],
  })
  async activate(
    @CurrentCaller() caller: Caller,
    @InBrowser() inBrowser: boolean,
    @Body() body: PageActivation,
  ): Promise<Resource> {
    if (!inBrowser)
      return presentIssued(await this.activation.andLogIn(caller, body));
    // Whoever sent the link must not get to choose whom the browser is logged in as.
    await this.activation.withoutLogin(caller, body);
    return notice(
      paths.user(body.user),
      'Your account is active',
      'Go back to the app and log in.',
    );
  }

  @Get('user/:id/activation')
  @Authenticated()
  @Operation('sign-up', "Read a sign-up's activation code")
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentActivation(await this.readActivation.read(caller, id));
  }

  @Post('user/:id/upgrade')
  @Authenticated()
  @Operation('sign-up', 'Sign an anonymous user up')
  async upgrade(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @InBrowser() inBrowser: boolean,
    @Body() body: Registration,
  ): Promise<Resource> {
    return presentSignedUp(
      await this.signUp.upgrade(caller, id, body),
      inBrowser,
    );
  }
}
