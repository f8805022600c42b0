import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
} from '@nestjs/common';
import { ShareSearch } from '../../../access/access.inputs.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { ManageShares, NewShare } from '../../../flows/access/manage-shares.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentShare, presentShares } from './share.presenter.js';

@HalController('user/:id/share')
export class ShareController {
  constructor(private readonly shares: ManageShares) {}

  @Get()
  @Authenticated()
  @Operation('share', 'List the shares that a user gave or got')
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() search: ShareSearch,
  ): Promise<Resource> {
    return presentShares(await this.shares.list(caller, id, search));
  }

  @Post()
  @Authenticated()
  @Operation('share', 'Lend a role to another user', {
    description: 'Name the other user by `email` or as `actor`.',
    example: { role: '0'.repeat(24), email: 'ilse@example.com' },
  })
  async create(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: NewShare,
  ): Promise<Resource> {
    return presentShare(await this.shares.create(caller, id, body));
  }

  @Get(':shareId')
  @Authenticated()
  @Operation('share', 'Read a share')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('shareId') shareId: Id,
  ): Promise<Resource> {
    return presentShare(await this.shares.read(caller, id, shareId));
  }

  @Delete(':shareId')
  @HttpCode(204)
  @Authenticated()
  @Operation('share', 'Revoke a share')
  revoke(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('shareId') shareId: Id,
  ): Promise<void> {
    return this.shares.revoke(caller, id, shareId);
  }
}
