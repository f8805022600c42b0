import { Body, Get, HttpCode, Param, Put } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  NewPassword,
  SetPassword,
} from '../../../flows/credentials/set-password.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentPassword } from './password.presenter.js';

@HalController('user/:id')
export class PasswordController {
  constructor(private readonly passwords: SetPassword) {}

  @Get('password')
  @Authenticated()
  @Operation('password', 'Get the form that sets a password')
  async page(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentPassword(await this.passwords.require(caller, id));
  }

  @Put('password')
  @HttpCode(204)
  @Authenticated()
  @Operation('password', 'Set a password')
  set(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: NewPassword,
  ): Promise<void> {
    return this.passwords.set(caller, id, body);
  }
}
