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
import { RoleCatalogue } from './role-catalogue.js';
import { RoleFields } from './role.inputs.js';
import type { RoleDocument } from './role.presenter.js';
import { Roles } from './roles.js';

@EvrythngController('roles')
export class RolesController {
  constructor(
    private readonly roles: Roles,
    private readonly catalogue: RoleCatalogue,
  ) {}

  @Post()
  @RequiresKey()
  create(
    @CurrentCaller() caller: Caller,
    @Body() body: RoleFields,
    @Query() query: ItemQuery,
  ): Promise<Created<RoleDocument>> {
    return this.roles.create(caller, body, query);
  }

  @Get()
  @RequiresKey()
  list(
    @CurrentCaller() caller: Caller,
    @Query() query: ListQuery,
  ): Promise<Listed<RoleDocument>> {
    return this.catalogue.list(caller, query);
  }

  @Get(':id')
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() query: ItemQuery,
  ): Promise<RoleDocument> {
    return this.catalogue.read(caller, id, query);
  }

  @Put(':id')
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: unknown,
    @Query() query: ItemQuery,
  ): Promise<RoleDocument> {
    return this.roles.update(caller, id, body, query);
  }

  @Delete(':id')
  @RequiresKey()
  remove(@CurrentCaller() caller: Caller, @Param('id') id: Id): Promise<void> {
    return this.roles.remove(caller, id);
  }
}
