import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import { AppChange, AppSearch, NewApp } from '../../../app/app.inputs.js';
import { AppRemoval } from '../../../app/app-removal.js';
import { AppService } from '../../../app/app.service.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { UpdateApp } from '../../../flows/access/update-app.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation, PARTIAL_UPDATE } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { DeleteOptions, IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentApp, presentApps } from './app.presenter.js';

@HalController('app')
export class AppController {
  constructor(
    private readonly apps: AppService,
    private readonly removal: AppRemoval,
    private readonly updateApp: UpdateApp,
  ) {}

  @Get()
  @Authenticated()
  @Operation('app', 'List apps')
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: AppSearch,
  ): Promise<Resource> {
    return presentApps(caller, await this.apps.list(caller, search));
  }

  @Post()
  @Authenticated()
  @Operation('app', 'Create an app')
  async create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewApp,
  ): Promise<Resource> {
    return presentApp(await this.apps.create(caller, body));
  }

  @Get(':id')
  @Authenticated()
  @Operation('app', 'Read an app')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentApp(await this.apps.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('app', 'Change an app', { description: PARTIAL_UPDATE })
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: AppChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.updateApp.update(caller, id, body, expected);
  }

  @Delete('current')
  @HttpCode(204)
  @Authenticated()
  @Operation('app', 'Delete the app whose secret key is calling')
  retire(@CurrentCaller() caller: Caller): Promise<void> {
    return this.removal.retire(caller);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('app', 'Delete an app', { errors: [409] })
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() { recursive = false }: DeleteOptions,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.removal.remove(caller, id, recursive, expected);
  }
}
