import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
} from '@nestjs/common';
import { AppReference } from '../../../app/app-reference.js';
import {
  Authenticated,
  Login,
  LoginBody,
  Public,
} from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { LogInAnonymously } from '../../../flows/login/log-in-anonymously.js';
import { LogIn } from '../../../flows/login/log-in.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import { RefreshSession } from '../../../flows/sessions/refresh-session.js';
import type { Id } from '../../../platform/crypto/id.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { Text } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { SessionSearch } from '../../../session/session.inputs.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { LinkQuery } from '../http/link-query.js';
import type { SeeOther } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';
import { formPage, publicLink } from '../hypermedia/builders.js';
import {
  AnonymousLogin,
  KeyLogin,
  loginIn,
  type LoginInput,
  PasswordLogin,
  presentedInLogin,
  Refresh,
} from './login.inputs.js';
import {
  Delivery,
  ownRoute,
  type SessionDelivery,
} from './session-delivery.js';
import {
  loginForm,
  presentAllSessions,
  presentCaller,
  presentIssued,
  presentSession,
} from './session.presenter.js';

@LinkQuery()
class LoginLink {
  @Text({ prompt: 'Route to go on to', max: 4000, optional: true })
  next?: string;

  @AppReference({ optional: true })
  app?: string;
}

@HalController()
export class SessionController {
  constructor(
    private readonly logIn: LogIn,
    private readonly anonymous: LogInAnonymously,
    private readonly refresher: RefreshSession,
    private readonly sessions: ManageSessions,
  ) {}

  @Post('session')
  @Login(loginIn, presentedInLogin)
  @Operation('session', 'Log in', {
    description:
      "By password, by API key, or as a new anonymous user of an app. Staff name no app. The answer's `accessToken` is the key to all other routes. A user with a second factor sends `authenticationCode`, or gets 403 with a `challenge` for `POST /session/second-step`.",
    body: [PasswordLogin, KeyLogin, AnonymousLogin],
    example: { identifier: 'admin', password: 'your password' },
    response: 'Tokens',
    errors: [403, 429],
  })
  async open(
    @CurrentCaller() caller: Caller,
    @Delivery() delivery: SessionDelivery,
    @LoginBody() login: LoginInput,
  ): Promise<Resource | SeeOther> {
    const carrier = delivery.carrier ?? login.carrier;
    const code =
      login instanceof PasswordLogin ? login.authenticationCode : undefined;
    return delivery.deliver(
      await (login instanceof AnonymousLogin
        ? this.anonymous.open(caller, login.app, carrier)
        : this.logIn.open(caller, carrier, code)),
    );
  }

  @Post('session/refresh')
  @HttpCode(200)
  @Public()
  @Operation('session', 'Trade a refresh token for a new pair', {
    description: 'The old pair stops working.',
    response: 'Tokens',
    errors: [401],
  })
  async refresh(
    @CurrentCaller() caller: Caller,
    @Body() body: Refresh,
  ): Promise<Resource> {
    return presentIssued(
      await this.refresher.refresh(caller, body.refreshToken, body.accessToken),
    );
  }

  @Get('session/current')
  @Authenticated()
  @Operation('session', 'See who the caller is, and what they hold', {
    description: 'The answer has `anonymous: true` if the user is anonymous.',
  })
  current(@CurrentCaller() caller: Caller): Resource {
    return presentCaller(caller);
  }

  @Delete('session/current')
  @HttpCode(204)
  @Authenticated()
  @Operation('session', 'Log out')
  logOut(@CurrentCaller() caller: Caller): Promise<void> {
    return this.sessions.logOut(caller);
  }

  @Get('session')
  @Authenticated()
  @Operation('session', 'Search sessions across users')
  async search(
    @CurrentCaller() caller: Caller,
    @Query() search: SessionSearch,
  ): Promise<Resource> {
    return presentAllSessions(
      await this.sessions.search(caller, search),
      search,
    );
  }

  @Get('session/:id')
  @Authenticated()
  @Operation('session', 'Read a session')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentSession(await this.sessions.read(caller, id));
  }

  @Delete('session/:id')
  @HttpCode(204)
  @Authenticated()
  @Operation('session', 'End a session')
  end(@CurrentCaller() caller: Caller, @Param('id') id: Id): Promise<void> {
    return this.sessions.end(caller, id);
  }

  @Get('login')
  @Public()
  @Operation('session', 'Get the login form', { position: 'last' })
  page(@Query() { next, app }: LoginLink): Resource {
    const page = formPage(
      withQuery('/login', { next, app }),
      'Welcome to Hallpass.',
      {
        ...loginForm,
        href: withQuery('/session', { _next: ownRoute(next) }),
        values: { app },
        hide: app ? ['app'] : [],
      },
    );
    const reset = publicLink(
      'password-reset',
      withQuery('/password-reset', { app }),
      'Forgot your password?',
    );
    return { ...page, links: [{ ...reset, needsMail: true }] };
  }
}
