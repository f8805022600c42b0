import { Body, Get, HttpCode, Param, Put } from '@nestjs/common';
import { grantMapIn } from '../../../access/grant.inputs.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { SetPrivileges } from '../../../flows/set-privileges.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { HalController } from '../http/hal-controller.js';
import { withoutHal } from '../http/input.pipe.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { link } from '../hypermedia/shapes.js';
import { paths } from '../paths.js';

@HalController('user/:id')
export class PrivilegesController {
  constructor(private readonly privileges: SetPrivileges) {}

  @Get('privileges')
  @Authenticated()
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    const { user, own } = await this.privileges.read(caller, id);
    return {
      href: paths.user(id, 'privileges'),
      title: `Grants of ${user.nickname}`,
      version: user.version,
      data: own,
      links: [link('up', paths.user(id), user.nickname)],
    };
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
}
