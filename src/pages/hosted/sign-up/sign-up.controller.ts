import { Body, Get, Post } from '@nestjs/common';
import { AppFinder } from '../../../app/app-finder.js';
import type { App } from '../../../app/app.entity.js';
import { Public } from '../../../auth/admission.js';
import { Activate, PageActivation } from '../../../flows/sign-up/activate.js';
import {
  checkOpenForSignUp,
  NewSignUp,
  SignUp,
} from '../../../flows/sign-up/sign-up.js';
import type { SignedUp } from '../../../flows/sign-up/start-activation.js';
import { invalidField, Problem } from '../../../platform/errors/problem.js';
import { checkStorable } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { AttributeFields } from '../forms/attribute-fields.js';
import { FormState, submitOrShowErrors } from '../forms/form-state.js';
import { HostedLogin } from '../login/hosted-login.js';
import { LoginOptions } from '../login/login-options.js';
import {
  loginPathWithRememberedNext,
  rememberNext,
} from '../login/next-cookie.js';
import {
  HostedController,
  HostedResponse,
  Redirect,
} from '../page/hosted-controller.js';
import { CurrentHostedRequest, HostedRequest } from '../page/hosted-request.js';
import { Page } from '../page/page.js';
import {
  activationLinkPage,
  activationPage,
  codePage,
  signUpPage,
} from './sign-up.page.js';

@HostedController('hosted/:app')
export class SignUpController {
  constructor(
    private readonly apps: AppFinder,
    private readonly signUp: SignUp,
    private readonly activation: Activate,
    private readonly loginOptions: LoginOptions,
    private readonly hostedLogin: HostedLogin,
  ) {}

  @Get('sign-up')
  @Public()
  show(@CurrentHostedRequest() hosted: HostedRequest): Promise<HostedResponse> {
    return this.page(hosted, new FormState({ email: hosted.query('hint') }));
  }

  @Post('sign-up')
  @Public()
  submit(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const act = async (): Promise<HostedResponse> => {
      const sent = new FormState(body);
      const { id: user, activationCode: code } = await this.register(
        hosted,
        sent,
      );
      if (code) return this.activateAndLogIn(hosted, { user, code });
      rememberNext(hosted);
      return codePage(
        hosted,
        new FormState({ user, email: sent.text('email') }),
      );
    };
    return submitOrShowErrors(body, act, (formState) =>
      this.page(hosted, formState),
    );
  }

  /**
   * A browser that restores the tab sends a GET, which goes to the login. The link in the mail
   * still works.
   */
  @Get('sign-up/code')
  @Public()
  reopen(@CurrentHostedRequest() hosted: HostedRequest): HostedResponse {
    return new Redirect(hosted.href('login'));
  }

  @Post('sign-up/code')
  @Public()
  enterCode(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    return this.activateAndLogIn(hosted, body);
  }

  /** Mail scanners open links, so this page does not use up the code. */
  @Get('activate')
  @Public()
  showActivation(
    @CurrentHostedRequest() hosted: HostedRequest,
  ): HostedResponse {
    return activationLinkPage(hosted);
  }

  /**
   * Activates without logging in, so that whoever sent the link cannot choose whom the browser
   * is logged in as.
   */
  @Post('activate')
  @Public()
  activate(
    @CurrentHostedRequest() hosted: HostedRequest,
    @Body() body: unknown,
  ): Promise<HostedResponse> {
    const act = async (): Promise<HostedResponse> => {
      await this.activation
        .withoutLogin(hosted.publicCaller, parseActivation(hosted, body))
        .catch(asWrongCode);
      return new Redirect(
        loginPathWithRememberedNext(hosted, { done: 'activated' }),
      );
    };
    return submitOrShowErrors(body, act, (formState) =>
      activationPage(hosted, formState),
    );
  }

  private async page(
    hosted: HostedRequest,
    formState: FormState,
  ): Promise<Page> {
    checkOpenForSignUp(hosted.app);
    return signUpPage(
      hosted,
      formState,
      await this.loginOptions.passwordPolicy(hosted),
      await this.loginOptions.providers(hosted),
      await this.attributeFields(hosted.app),
    );
  }

  private async attributeFields({
    id,
    poolId,
    attributeSchema,
  }: App): Promise<AttributeFields> {
    const rules =
      attributeSchema && (await this.apps.attributeRules(poolId, id));
    return new AttributeFields(attributeSchema, rules?.mapped ?? []);
  }

  private async register(
    { app, publicCaller }: HostedRequest,
    sent: FormState,
  ): Promise<SignedUp> {
    const schema = await this.attributeFields(app);
    try {
      const values = {
        app: app.id,
        email: sent.text('email'),
        password: sent.text('password'),
        name: sent.text('name').trim(),
        attributes: schema.valuesIn(sent),
      };
      checkStorable(values);
      const input = parseInput(NewSignUp, values, true);
      return await this.signUp.register(publicCaller, input, {
        hostedBy: app.id,
      });
    } catch (error) {
      throw error instanceof Problem
        ? schema.assignErrorsToFields(error)
        : error;
    }
  }

  private activateAndLogIn(
    hosted: HostedRequest,
    sent: unknown,
  ): Promise<HostedResponse> {
    const act = (): Promise<HostedResponse> => {
      const attempt = parseActivation(hosted, sent);
      attempt.carrier = 'cookie';
      const login = this.activation.andLogIn(hosted.publicCaller, attempt);
      return this.hostedLogin.finish(hosted, login.catch(asWrongCode));
    };
    return submitOrShowErrors(sent, act, (formState) =>
      codePage(hosted, formState),
    );
  }
}

function parseActivation(
  { app }: HostedRequest,
  sent: unknown,
): PageActivation {
  const formState = new FormState(sent);
  return parseInput(
    PageActivation,
    {
      user: formState.text('user'),
      code: formState.text('code'),
      password: formState.text('password'),
      app: app.id,
    },
    true,
  );
}

/**
 * Reports a user who is deleted, or in another pool, as a wrong code, which is all that it
 * means to the person.
 */
function asWrongCode(error: unknown): never {
  throw error instanceof Problem && error.code === 'not-found'
    ? invalidField('code', 'is wrong, used or expired', 'invalid-code')
    : error;
}
