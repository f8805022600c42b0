import { Body, Get, Post, Query } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { FirstAdmin, SetUp } from '../../../flows/operations/first-admin.js';
import { withQuery } from '../../../platform/http/with-query.js';
import { Secret } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { LinkQuery } from '../http/link-query.js';
import type { SeeOther } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';
import { formPage } from '../hypermedia/builders.js';
import { Delivery, type SessionDelivery } from '../session/session-delivery.js';

@LinkQuery()
class SetUpLink {
  @Secret({ prompt: 'Set-up token' })
  token!: string;
}

@HalController('setup')
export class SetUpController {
  constructor(private readonly firstAdmin: FirstAdmin) {}

  @Get()
  @Public()
  @Operation('server', 'Get the form for the first admin')
  async page(@Query() { token }: SetUpLink): Promise<Resource> {
    await this.firstAdmin.checkInvitation(token);
    return formPage(
      withQuery('/setup', { token }),
      'This account will be the admin of the whole server. It logs in with its e-mail address, or as "admin".',
      {
        title: 'Create the first admin',
        method: 'POST',
        href: '/setup',
        input: SetUp,
        values: { token },
      },
    );
  }

  @Post()
  @Public()
  @Operation('server', 'Create the first admin, and log in', {
    response: 'Tokens',
  })
  async setUp(
    @CurrentCaller() caller: Caller,
    @Delivery() delivery: SessionDelivery,
    @Body() body: SetUp,
  ): Promise<Resource | SeeOther> {
    return delivery.deliver(
      await this.firstAdmin.setUp(caller, body, delivery.carrier),
    );
  }
}
