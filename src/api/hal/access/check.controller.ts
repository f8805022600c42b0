import { Body, Get, HttpCode, Post } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { CheckAccess, Question } from '../../../flows/access/check-access.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentCheck, presentVerdict } from './check.presenter.js';

@HalController('check')
export class CheckController {
  constructor(private readonly access: CheckAccess) {}

  @Post()
  @HttpCode(200)
  @Authenticated()
  @Operation('privilege', 'Ask whether someone may do something', {
    description:
      'Name a token or a user, and then a privilege or a method and a path. The answer has `anonymous: true` if that user is anonymous.',
    example: { token: 'a key or token', privilege: 'edit', resource: '*' },
  })
  async check(
    @CurrentCaller() caller: Caller,
    @Body() body: Question,
  ): Promise<Resource> {
    return presentVerdict(await this.access.check(caller, body));
  }

  @Get()
  @Authenticated()
  @Operation('privilege', 'Get the form for that question')
  page(@CurrentCaller() caller: Caller): Resource {
    this.access.checkMayAsk(caller);
    return presentCheck();
  }
}
