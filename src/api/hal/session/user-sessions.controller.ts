import { Delete, Get, HttpCode, Param, Query } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { ManageSessions } from '../../../flows/sessions/manage-sessions.js';
import type { Id } from '../../../platform/crypto/id.js';
import { PageRequest } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentSessions } from './session.presenter.js';

@HalController('user/:id/sessions')
export class UserSessionsController {
  constructor(private readonly sessions: ManageSessions) {}

  @Get()
  @Authenticated()
  @Operation('session', "List a user's sessions")
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() page: PageRequest,
  ): Promise<Resource> {
    return presentSessions(id, await this.sessions.list(caller, id, page));
  }

  @Delete()
  @HttpCode(204)
  @Authenticated()
  @Operation('session', "End all of a user's sessions")
  endAll(@CurrentCaller() caller: Caller, @Param('id') id: Id): Promise<void> {
    return this.sessions.endAll(caller, id);
  }
}
