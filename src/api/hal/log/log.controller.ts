import { Get, Param, Query } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { ReadActivity } from '../../../flows/audit/read-activity.js';
import { ReadLog } from '../../../flows/audit/read-log.js';
import {
  ActivitySearch,
  EventSearch,
  LogSearch,
} from '../../../platform/audit/log-search.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { paths } from '../paths.js';
import {
  presentActivity,
  presentEntry,
  presentLog,
  presentUserLog,
} from './log.presenter.js';

@HalController()
export class LogController {
  constructor(
    private readonly log: ReadLog,
    private readonly activity: ReadActivity,
  ) {}

  @Get('activity')
  @Authenticated()
  @Operation('log', 'Count sign-ups, logins and failed logins by day')
  async count(
    @CurrentCaller() caller: Caller,
    @Query() search: ActivitySearch,
  ): Promise<Resource> {
    return presentActivity(await this.activity.byDay(caller, search), search);
  }

  @Get('log')
  @Authenticated()
  @Operation('log', 'Search the audit log', { csv: 'on request' })
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: LogSearch,
  ): Promise<Resource> {
    return presentLog(await this.log.list(caller, search), search);
  }

  @Get('log/:id')
  @Authenticated()
  @Operation('log', 'Read an entry')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentEntry('/log', await this.log.read(caller, id));
  }

  @Get('user/:id/log')
  @Authenticated()
  @Operation('log', "Search a user's log", { csv: 'default' })
  async listForUser(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() search: EventSearch,
  ): Promise<Resource> {
    return presentUserLog(
      id,
      await this.log.listFor(caller, id, search),
      search,
    );
  }

  @Get('user/:id/log/:entryId')
  @Authenticated()
  @Operation('log', "Read an entry of a user's log")
  async readForUser(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('entryId') entryId: Id,
  ): Promise<Resource> {
    return presentEntry(
      paths.user(id, 'log'),
      await this.log.readFor(caller, id, entryId),
    );
  }
}
