import { Delete, Get, HttpCode, Param, Query } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { ManageAppPermissions } from '../../../flows/sessions/manage-app-permissions.js';
import type { Id } from '../../../platform/crypto/id.js';
import { PageRequest } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  presentPermission,
  presentPermissions,
} from './app-permission.presenter.js';

@HalController('user/:id/app-permission')
export class AppPermissionController {
  constructor(private readonly permissions: ManageAppPermissions) {}

  @Get()
  @Authenticated()
  @Operation('app-permission', 'List the apps that a user has let in')
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() page: PageRequest,
  ): Promise<Resource> {
    return presentPermissions(
      id,
      await this.permissions.list(caller, id, page),
    );
  }

  @Get(':appId')
  @Authenticated()
  @Operation('app-permission', "Read one app's permission")
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('appId') appId: Id,
  ): Promise<Resource> {
    return presentPermission(await this.permissions.read(caller, id, appId));
  }

  @Delete(':appId')
  @HttpCode(204)
  @Authenticated()
  @Operation('app-permission', "Withdraw an app's permission")
  withdraw(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('appId') appId: Id,
  ): Promise<void> {
    return this.permissions.withdraw(caller, id, appId);
  }
}
