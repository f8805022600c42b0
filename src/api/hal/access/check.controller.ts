import { Body, Get, HttpCode, Post } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { CheckAccess, Question } from '../../../flows/access/check-access.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentCheck, presentVerdict } from './check.presenter.js';

@HalController('check')
export class CheckController {
  constructor(private readonly access: CheckAccess) {}

  @Get()
  @Authenticated()
  page(@CurrentCaller() caller: Caller): Resource {
    this.access.checkMayAsk(caller);
    return presentCheck();
  }

  @Post()
  @HttpCode(200)
  @Authenticated()
  async check(
    @CurrentCaller() caller: Caller,
    @Body() body: Question,
  ): Promise<Resource> {
    return presentVerdict(await this.access.check(caller, body));
  }
}
