import { Body, Get, Param, Put } from '@nestjs/common';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import type { PersonDocument } from '../user/user.presenter.js';
import { Operators } from './operators.js';

@EvrythngController('operators')
export class OperatorsController {
  constructor(private readonly operators: Operators) {}

  @Get(':id')
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<PersonDocument> {
    return this.operators.read(caller, id);
  }

  @Put(':id')
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: unknown,
  ): Promise<PersonDocument> {
    return this.operators.update(caller, id, body);
  }
}
