import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Patch,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import {
  GroupChange,
  GroupSearch,
  NewGroup,
} from '../../../access/access.inputs.js';
import { GroupService } from '../../../access/group.service.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  MemberChange,
  SetGroupMembership,
} from '../../../flows/access/set-group-membership.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation, PARTIAL_UPDATE } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentGroup, presentGroups } from './group.presenter.js';

@HalController('group')
export class GroupController {
  constructor(
    private readonly groups: GroupService,
    private readonly membership: SetGroupMembership,
  ) {}

  @Get()
  @Authenticated()
  @Operation('group', 'List groups')
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: GroupSearch,
  ): Promise<Resource> {
    return presentGroups(caller, await this.groups.list(caller, search));
  }

  @Post()
  @Authenticated()
  @Operation('group', 'Create a group')
  async create(
    @CurrentCaller() caller: Caller,
    @Body() body: NewGroup,
  ): Promise<Resource> {
    return presentGroup(await this.groups.create(caller, body));
  }

  @Get(':id')
  @Authenticated()
  @Operation('group', 'Read a group')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentGroup(await this.groups.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('group', 'Change a group', { description: PARTIAL_UPDATE })
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: GroupChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.groups.update(caller, id, body, expected);
  }

  @Patch(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('group', 'Add or remove a member')
  changeMember(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: MemberChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.membership.change(caller, id, body, expected);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('group', 'Delete a group')
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.groups.remove(caller, id, expected);
  }
}
