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
  NewResourceServer,
  ResourceServerChange,
  ResourceServerSearch,
} from '../../../app/resource-server/resource-server.inputs.js';
import { ResourceServerService } from '../../../app/resource-server/resource-server.service.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation, PARTIAL_UPDATE } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  presentResourceServer,
  presentResourceServers,
} from './resource-server.presenter.js';

@HalController('resource-server')
export class ResourceServerController {
  constructor(private readonly servers: ResourceServerService) {}

  @Get()
  @Authenticated()
  @Operation('resource-server', 'List resource servers')
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: ResourceServerSearch,
  ): Promise<Resource> {
    return presentResourceServers(
      caller,
      await this.servers.list(caller, search),
      search,
    );
  }

  @Post()
  @Authenticated()
  @Operation('resource-server', 'Create a resource server', {
    errors: [409],
    description:
      'An API that gets JWT access tokens for the users of an app. Its identifier is unique on the server.',
    example: {
      app: '0'.repeat(24),
      name: 'Orders',
      identifier: 'https://api.example.com',
      scopes: { 'orders:read': 'See your orders.' },
    },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewResourceServer,
  ): Promise<Resource> {
    return presentResourceServer(await this.servers.create(caller, body));
  }

  @Get(':id')
  @Authenticated()
  @Operation('resource-server', 'Read a resource server')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentResourceServer(await this.servers.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('resource-server', 'Change a resource server', {
    description: PARTIAL_UPDATE,
  })
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: ResourceServerChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.servers.update(caller, id, body, expected);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('resource-server', 'Delete a resource server')
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.servers.remove(caller, id, expected);
  }
}
