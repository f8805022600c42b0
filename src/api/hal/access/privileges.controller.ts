import { Body, Get, HttpCode, Param, Patch, Post, Put } from '@nestjs/common';
import { grantMapIn } from '../../../access/access.inputs.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { SetPrivileges } from '../../../flows/access/set-privileges.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { HalController } from '../http/hal-controller.js';
import { SeeOther } from '../http/hal.interceptor.js';
import { withoutHal } from '../http/input.pipe.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { paths } from '../paths.js';
import {
  NewGrant,
  Policy,
  presentGrantEditor,
  presentGrants,
} from './privileges.presenter.js';

@HalController('user/:id')
export class PrivilegesController {
  constructor(private readonly privileges: SetPrivileges) {}

  @Get('privileges')
  @Authenticated()
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentGrants(await this.privileges.read(caller, id));
  }

  @Put('privileges')
  @HttpCode(204)
  @Authenticated()
  replace(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: unknown,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.privileges.replace(
      caller,
      id,
      grantMapIn(withoutHal(body)),
      expected,
    );
  }

  @Get('edit/privileges')
  @Authenticated()
  async editor(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentGrantEditor(
      await this.privileges.read(caller, id, 'user.set-privileges'),
    );
  }

  @Post('edit/privileges')
  @HttpCode(303)
  @Authenticated()
  async edit(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: Policy,
    @IfMatch() expected: Expected,
  ): Promise<SeeOther> {
    await this.privileges.replace(caller, id, body.policyBody, expected);
    return new SeeOther(paths.user(id));
  }

  @Patch('edit/privileges')
  @Authenticated()
  async add(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() { privilege, resource }: NewGrant,
    @IfMatch() expected: Expected,
  ): Promise<Resource> {
    await this.privileges.add(caller, id, { privilege, resource }, expected);
    return this.editor(caller, id);
  }
}
