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
import { ProjectFields } from './project.inputs.js';
import type { ProjectDocument } from './project.presenter.js';
import { Projects } from './projects.js';

@EvrythngController('projects')
export class ProjectsController {
  constructor(private readonly projects: Projects) {}

  @Post()
  @RequiresKey()
  create(
    @CurrentCaller() caller: Caller,
    @Body() body: ProjectFields,
    @Query() query: ItemQuery,
  ): Promise<Created<ProjectDocument>> {
    return this.projects.create(caller, body, query);
  }

  @Get()
  @RequiresKey()
  list(
    @CurrentCaller() caller: Caller,
    @Query() query: ListQuery,
  ): Promise<Listed<ProjectDocument>> {
    return this.projects.list(caller, query);
  }

  @Get(':id')
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() query: ItemQuery,
  ): Promise<ProjectDocument> {
    return this.projects.read(caller, id, query);
  }

  @Put(':id')
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: unknown,
    @Query() query: ItemQuery,
  ): Promise<ProjectDocument> {
    return this.projects.update(caller, id, body, query);
  }

  @Delete(':id')
  @RequiresKey()
  remove(@CurrentCaller() caller: Caller, @Param('id') id: Id): Promise<void> {
    return this.projects.remove(caller, id);
  }
}
