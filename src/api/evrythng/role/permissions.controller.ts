import { Body, Get, Param, Put } from '@nestjs/common';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import { OperatorPermissionFields } from './operator-permissions.js';
import { type Permission, Permissions } from './permissions.js';

@EvrythngController('roles/:id/permissions')
export class PermissionsController {
  constructor(private readonly permissions: Permissions) {}

  @Get()
  @RequiresKey()
  list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Permission[]> {
    return this.permissions.list(caller, id);
  }

  @Put()
  @RequiresKey()
  replace(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: unknown,
  ): Promise<Permission[]> {
    return this.permissions.replace(caller, id, body);
  }

  @Get(':name')
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('name') name: string,
  ): Promise<Permission> {
    return this.permissions.read(caller, id, name);
  }

  @Put(':name')
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('name') name: string,
    @Body() body: OperatorPermissionFields,
  ): Promise<Permission> {
    return this.permissions.update(caller, id, name, body);
  }
}
