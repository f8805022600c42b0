import { Body, Get, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { Activate, PageActivation } from '../../../flows/sign-up/activate.js';
import {
  NewSignUp,
  SignUp,
  SignedUp,
  checkOpenForSignUp,
} from '../../../flows/sign-up/sign-up.js';
import { Problem, invalidField } from '../../../platform/errors/problem.js';
import { checkStorable } from '../../../platform/input/json.js';
import { parseInput } from '../../../platform/input/parse-input.js';
import { AttributeFields } from '../forms/attribute-fields.js';
import { leaveBookmark, loginAtBookmark } from '../login/next-cookie.js';
import { Entrance } from '../login/hosted-login.js';
import { Entry, orAgain } from '../forms/form-state.js';
import { Answer, HostedController, Redirect } from '../page/hosted-controller.js';
import { Page } from '../page/page.js';
import { activationPage, codePage, signUpPage } from './sign-up.page.js';
import { CurrentVisit, Visit } from '../page/hosted-request.js';
import { WaysIn } from '../login/login-options.js';

@HostedController('hosted/:app')
export class SignUpController {
  constructor(
    private readonly signUp: SignUp,
    private readonly activation: Activate,
    private readonly ways: WaysIn,
    private readonly entrance: Entrance,
  ) {}

  @Get('sign-up')
  @Public()
  show(@CurrentVisit() visit: Visit): Promise<Answer> {
    return this.page(visit, new Entry({ email: visit.query('hint') }));
  }

  @Post('sign-up')
  @Public()
  submit(@CurrentVisit() visit: Visit, @Body() body: unknown): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      const sent = new Entry(body);
      const { id: user, activationCode: code } = await this.register(
        visit,
        sent,
      );
      if (code) return this.enter(visit, { user, code });
      leaveBookmark(visit);
      return codePage(visit, new Entry({ user, email: sent.text('email') }));
    };
    return orAgain(body, act, (entry) => this.page(visit, entry));
  }

  /** For a tab that the browser has restored. The link in the mail still works. */
  @Get('sign-up/code')
  @Public()
  reopen(@CurrentVisit() visit: Visit): Answer {
    return new Redirect(visit.href('login'));
  }

  @Post('sign-up/code')
  @Public()
  enterCode(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    return this.enter(visit, body);
  }

  /** Mail scanners open links, so this page spends nothing. */
  @Get('activate')
  @Public()
  showActivation(@CurrentVisit() visit: Visit): Answer {
    return activationPage(
      visit,
      new Entry({ user: visit.query('user'), code: visit.query('code') }),
    );
  }

  /** Whoever sent the link must not get to choose whom the browser is logged in as. */
  @Post('activate')
  @Public()
  activate(
    @CurrentVisit() visit: Visit,
    @Body() body: unknown,
  ): Promise<Answer> {
    const act = async (): Promise<Answer> => {
      await this.activation
        .withoutLogin(visit.visitor, attemptIn(visit, body))
        .catch(asWrongCode);
      return new Redirect(loginAtBookmark(visit, { done: 'activated' }));
    };
    return orAgain(body, act, (entry) => activationPage(visit, entry));
  }

  private async page(visit: Visit, entry: Entry): Promise<Page> {
    checkOpenForSignUp(visit.app);
    return signUpPage(
      visit,
      entry,
      await this.ways.passwordPolicy(visit),
      await this.ways.providers(visit),
    );
  }

  private async register(
    { app, visitor }: Visit,
    sent: Entry,
  ): Promise<SignedUp> {
    const schema = new AttributeFields(app.attributeSchema);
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
      return await this.signUp.register(visitor, input, { hostedBy: app.id });
    } catch (error) {
      throw error instanceof Problem ? schema.place(error) : error;
    }
  }

  private enter(visit: Visit, sent: unknown): Promise<Answer> {
    const act = (): Promise<Answer> => {
      const attempt = attemptIn(visit, sent);
      attempt.carrier = 'cookie';
      const opening = this.activation.andLogIn(visit.visitor, attempt);
      return this.entrance.admit(visit, opening.catch(asWrongCode));
    };
    return orAgain(sent, act, (entry) => codePage(visit, entry));
  }
}

function attemptIn({ app }: Visit, sent: unknown): PageActivation {
  const entry = new Entry(sent);
  return parseInput(
    PageActivation,
    {
      user: entry.text('user'),
      code: entry.text('code'),
      password: entry.text('password'),
      app: app.id,
    },
    true,
  );
}

/** A user who is gone, or of another pool, is to a person just a code that does not work. */
function asWrongCode(error: unknown): never {
  throw error instanceof Problem && error.code === 'not-found'
    ? invalidField('code', 'is wrong, used or expired', 'invalid-code')
    : error;
}
