import { Body, Get, HttpCode, Param, Patch, Post, Put } from '@nestjs/common';
import { grantMapIn } from '../../../access/access.inputs.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { SetPrivileges } from '../../../flows/access/set-privileges.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { about, grantMap, withHal } from '../description/hal-schemas.js';
import { Operation } from '../description/operation.js';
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
  @Operation('privilege', "Read a user's own grants")
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentGrants(await this.privileges.read(caller, id));
  }

  @Put('privileges')
  @HttpCode(204)
  @Authenticated()
  @Operation('privilege', "Replace a user's own grants", {
    body: about('Privileges, by resource', withHal(grantMap)),
    example: { '*': ['read-users'], 'https://example.com/notes': ['edit'] },
  })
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
  @Operation('privilege', 'Get the forms that change grants')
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
  @Operation('privilege', 'Replace the grants from a form')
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
  @Operation('privilege', 'Add one grant')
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
