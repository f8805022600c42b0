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
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import {
  NewTenant,
  TenantChange,
  TenantSearch,
} from '../../../tenant/tenant.inputs.js';
import { TenantService } from '../../../tenant/tenant.service.js';
import { Operation, PARTIAL_UPDATE } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { DeleteOptions, IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentTenant, presentTenants } from './tenant.presenter.js';

@HalController('tenant')
export class TenantController {
  constructor(private readonly tenants: TenantService) {}

  @Get()
  @Authenticated()
  @Operation('tenant', 'List tenants')
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: TenantSearch,
  ): Promise<Resource> {
    return presentTenants(caller, await this.tenants.list(caller, search));
  }

  @Post()
  @Authenticated()
  @Operation('tenant', 'Create a tenant')
  async create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewTenant,
  ): Promise<Resource> {
    return presentTenant(await this.tenants.create(caller, body));
  }

  @Get(':id')
  @Authenticated()
  @Operation('tenant', 'Read a tenant')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentTenant(await this.tenants.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('tenant', 'Change a tenant', { description: PARTIAL_UPDATE })
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: TenantChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.tenants.update(caller, id, body, expected);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('tenant', 'Delete a tenant', { errors: [409] })
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() { recursive = false }: DeleteOptions,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.tenants.remove(caller, id, recursive, expected);
  }
}
