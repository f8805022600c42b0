import { Body, Get, Put, Query } from '@nestjs/common';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { ownAppId } from '../actor.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import { ItemQuery } from '../http/queries.js';
import type { ApplicationDocument } from './application.presenter.js';
import { Applications } from './applications.js';

@EvrythngController('applications/me')
export class OwnApplicationController {
  constructor(private readonly applications: Applications) {}

  @Get()
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Query() query: ItemQuery,
  ): Promise<ApplicationDocument> {
    return this.applications.read(caller, { id: ownAppId(caller) }, query);
  }

  @Put()
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Body() body: unknown,
    @Query() query: ItemQuery,
  ): Promise<ApplicationDocument> {
    return this.applications.update(
      caller,
      { id: ownAppId(caller) },
      body,
      query,
    );
  }
}
