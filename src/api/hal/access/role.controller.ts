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
import {
  NewRole,
  RoleChange,
  RoleSearch,
} from '../../../access/access.inputs.js';
import { RoleService } from '../../../access/role.service.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation, PARTIAL_UPDATE } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentRole, presentRoles } from './role.presenter.js';

@HalController('role')
export class RoleController {
  constructor(private readonly roles: RoleService) {}

  @Get()
  @Authenticated()
  @Operation('role', 'List roles')
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: RoleSearch,
  ): Promise<Resource> {
    return presentRoles(caller, await this.roles.list(caller, search));
  }

  @Post()
  @Authenticated()
  @Operation('role', 'Create a role')
  async create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewRole,
  ): Promise<Resource> {
    return presentRole(await this.roles.create(caller, body));
  }

  @Get(':id')
  @Authenticated()
  @Operation('role', 'Read a role')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentRole(await this.roles.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('role', 'Change a role', { description: PARTIAL_UPDATE })
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: RoleChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.roles.update(caller, id, body, expected);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('role', 'Delete a role')
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.roles.remove(caller, id, expected);
  }
}
