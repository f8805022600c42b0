import { Body, Get, Param, Put, Query } from '@nestjs/common';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Listed } from '../http/responses.js';
import {
  EvrythngController,
  RequiresKey,
} from '../http/evrythng-controller.js';
import { ListQuery } from '../http/queries.js';
import {
  type AccountAccessDocument,
  AccountAccesses,
} from './account-accesses.js';

@EvrythngController('accounts/:account/accesses')
export class AccountAccessesController {
  constructor(private readonly accesses: AccountAccesses) {}

  @Get()
  @RequiresKey()
  list(
    @CurrentCaller() caller: Caller,
    @Param('account') account: Id,
    @Query() query: ListQuery,
  ): Promise<Listed<AccountAccessDocument>> {
    return this.accesses.list(caller, account, query);
  }

  @Get(':id')
  @RequiresKey()
  read(
    @CurrentCaller() caller: Caller,
    @Param('account') account: Id,
    @Param('id') id: Id,
  ): Promise<AccountAccessDocument> {
    return this.accesses.read(caller, account, id);
  }

  @Put(':id')
  @RequiresKey()
  update(
    @CurrentCaller() caller: Caller,
    @Param('account') account: Id,
    @Param('id') id: Id,
    @Body() body: unknown,
  ): Promise<AccountAccessDocument> {
    return this.accesses.update(caller, account, id, body);
  }
}
