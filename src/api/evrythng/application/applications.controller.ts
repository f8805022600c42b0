import { Body, Delete, Get, Param, Post, Put, Query } from '@nestjs/common';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Created, Listed } from '../http/responses.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import { ItemQuery, ListQuery } from '../http/queries.js';
import {
  ApplicationFields,
  type ApplicationPath,
} from './application.inputs.js';
import type { ApplicationDocument } from './application.presenter.js';
import { Applications } from './applications.js';

/** The Java SDK also addresses applications by paths that name no project. */
@EvrythngController('projects/:project/applications', 'applications')
export class ApplicationsController {
  constructor(private readonly applications: Applications) {}

  @Post()
  @RequiresKey()
  create(
    @CurrentCaller() caller: Caller,
    @Param('project') project: Id | undefined,
    @Body() body: ApplicationFields,
    @Query() query: ItemQuery,
  ): Promise<Created<ApplicationDocument>> {
    return this.applications.create(caller, project, body, query);
  }

  @Get()
  @RequiresKey()
  list(
    @CurrentCaller() caller: Caller,
    @Param('project') project: Id | undefined,
    @Query() query: ListQuery,
  ): Promise<Listed<ApplicationDocument>> {
    return this.applications.list(caller, project, query);
  }

  @Get(':id')
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Param() path: ApplicationPath,
    @Query() query: ItemQuery,
  ): Promise<ApplicationDocument> {
    return this.applications.read(caller, path, query);
  }

  @Get(':id/secretKey')
  @RequiresKey()
  secretKey(
    @CurrentCaller() caller: Caller,
    @Param() path: ApplicationPath,
    @Query() query: ItemQuery,
  ): Promise<{ secretApiKey?: string }> {
    return this.applications.secretKey(caller, path, query);
  }

  @Put(':id')
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Param() path: ApplicationPath,
    @Body() body: unknown,
    @Query() query: ItemQuery,
  ): Promise<ApplicationDocument> {
    return this.applications.update(caller, path, body, query);
  }

  @Delete(':id')
  @RequiresKey()
  remove(
    @CurrentCaller() caller: Caller,
    @Param() path: ApplicationPath,
    @Query() query: ItemQuery,
  ): Promise<void> {
    return this.applications.remove(caller, path, query);
  }
}
