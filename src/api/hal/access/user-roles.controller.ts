import { Body, Get, HttpCode, Param, Put } from '@nestjs/common';
import { RolesChange } from '../../../access/access.inputs.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { SetRoles } from '../../../flows/access/set-roles.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentOwnRoles } from './role.presenter.js';

@HalController('user/:id/role')
export class UserRolesController {
  constructor(private readonly roles: SetRoles) {}

  @Get()
  @Authenticated()
  @Operation('role', "Read a user's own roles")
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentOwnRoles(await this.roles.read(caller, id));
  }

  @Put()
  @HttpCode(204)
  @Authenticated()
  @Operation('role', "Replace a user's own roles")
  replace(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: RolesChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.roles.replace(caller, id, body, expected);
  }
}
