import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Put,
  Query,
} from '@nestjs/common';
import { AppKeyService } from '../../../app/app-key.service.js';
import { KeyChange, KeyRotation } from '../../../app/app.inputs.js';
import { RestrictedKeyService } from '../../../app/restricted-key.service.js';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import type { Id } from '../../../platform/crypto/id.js';
import { PageRequest } from '../../../platform/database/paging.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { KeyTerms } from '../../../platform/policy/limits.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentAppKey, presentAppKeys } from './app-key.presenter.js';

@HalController('app/:id/key')
export class AppKeyController {
  constructor(
    private readonly keys: AppKeyService,
    private readonly restricted: RestrictedKeyService,
  ) {}

  @Get()
  @Authenticated()
  @Operation('app-key', "List an app's keys")
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() page: PageRequest,
  ): Promise<Resource> {
    return presentAppKeys(id, await this.keys.list(caller, id, page));
  }

  @Post()
  @Authenticated()
  @Operation('app-key', 'Create a restricted key')
  async create(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: KeyTerms,
  ): Promise<Resource> {
    return presentAppKey(await this.restricted.create(caller, id, body));
  }

  @Get(':keyId')
  @Authenticated()
  @Operation('app-key', 'Read a key')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('keyId') keyId: Id,
  ): Promise<Resource> {
    return presentAppKey(await this.keys.read(caller, id, keyId));
  }

  @Put(':keyId')
  @HttpCode(204)
  @Authenticated()
  @Operation('app-key', 'Change a restricted key')
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('keyId') keyId: Id,
    @Body() body: KeyChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.restricted.update(caller, id, keyId, body, expected);
  }

  @Post(':keyId/rotate')
  @Authenticated()
  @Operation('app-key', 'Replace a key with a new one')
  async rotate(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('keyId') keyId: Id,
    @Body() body: KeyRotation,
    @IfMatch() expected: Expected,
  ): Promise<Resource> {
    return presentAppKey(
      await this.keys.rotate(caller, id, keyId, body, expected),
    );
  }

  @Delete(':keyId')
  @HttpCode(204)
  @Authenticated()
  @Operation('app-key', 'Revoke a key')
  revoke(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('keyId') keyId: Id,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.keys.revoke(caller, id, keyId, expected);
  }
}
