import {
  Delete,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Put,
  Query,
  Res,
} from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { PublicUrl } from '../../../platform/config/public-url.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { DialectController } from '../../dialect-controller.js';
import { clientFirst, PresentedToken } from '../request/token.js';
import { Wrapped } from '../request/wrapped.js';
import { AppFields, AppQuery } from './app.inputs.js';
import { type AppDocument, presentApp } from './app.presenter.js';
import { Apps } from './apps.js';

interface AppResponse {
  app: AppDocument;
}

const PATH = '/api/v1/apps';

const AppBody = (): ParameterDecorator => Wrapped('app', AppFields);

@DialectController(PATH)
export class AppsController {
  constructor(
    private readonly apps: Apps,
    private readonly publicUrl: PublicUrl,
  ) {}

  @Get()
  @Authenticated(clientFirst)
  async list(
    @CurrentCaller() caller: Caller,
    @Query() query: AppQuery,
    @PresentedToken() token: string,
  ): Promise<{ apps: AppDocument[] }> {
    const views = await this.apps.list(caller, query);
    return { apps: views.map((view) => presentApp(view, caller, token)) };
  }

  @Post()
  @Authenticated(clientFirst)
  async create(
    @CurrentCaller() caller: Caller,
    @AppBody() sent: Readonly<AppFields>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ): Promise<AppResponse> {
    const view = await this.apps.create(caller, sent);
    // The document has no field for the slug.
    reply.header('location', this.publicUrl.path(`${PATH}/${view.app.slug}`));
    return { app: presentApp(view, caller) };
  }

  @Get(':slug')
  @Authenticated(clientFirst)
  async read(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
    @PresentedToken() token: string,
  ): Promise<AppResponse> {
    return {
      app: presentApp(await this.apps.read(caller, slug), caller, token),
    };
  }

  @Patch(':slug')
  @Authenticated(clientFirst)
  async update(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
    @AppBody() sent: Readonly<AppFields>,
    @PresentedToken() token: string,
  ): Promise<AppResponse> {
    return {
      app: presentApp(
        await this.apps.update(caller, slug, sent),
        caller,
        token,
      ),
    };
  }

  @Put(':slug')
  @Authenticated(clientFirst)
  put(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
    @AppBody() sent: Readonly<AppFields>,
    @PresentedToken() token: string,
  ): Promise<AppResponse> {
    return this.update(caller, slug, sent, token);
  }

  @Delete(':slug')
  @HttpCode(204)
  @Authenticated(clientFirst)
  remove(
    @CurrentCaller() caller: Caller,
    @Param('slug') slug: string,
  ): Promise<void> {
    return this.apps.remove(caller, slug);
  }
}
