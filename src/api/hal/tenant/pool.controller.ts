import { Body, Get, HttpCode, Param, Put } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { PoolChange } from '../../../tenant/pool.inputs.js';
import { PoolService } from '../../../tenant/pool.service.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentPool } from './pool.presenter.js';

@HalController('pool')
export class PoolController {
  constructor(private readonly pools: PoolService) {}

  @Get(':id')
  @Authenticated()
  @Operation('pool', 'Read a pool of users')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentPool(await this.pools.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation(
    'pool',
    "Change a pool's password policy, or require a second factor",
  )
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: PoolChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.pools.update(caller, id, body, expected);
  }
}
