import {
  Body,
  Delete,
  Get,
  HttpCode,
  Param,
  Post,
  Query,
} from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { ManageApiKeys } from '../../../flows/credentials/manage-api-keys.js';
import type { Id } from '../../../platform/crypto/id.js';
import { PageRequest } from '../../../platform/database/paging.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { KeyTerms } from '../../../platform/policy/limits.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import { presentApiKey, presentApiKeys } from './api-key.presenter.js';

@HalController('user/:id/api-key')
export class ApiKeyController {
  constructor(private readonly keys: ManageApiKeys) {}

  @Get()
  @Authenticated()
  @Operation('api-key', "List a user's API keys")
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Query() page: PageRequest,
  ): Promise<Resource> {
    return presentApiKeys(await this.keys.list(caller, id, page));
  }

  @Post()
  @Authenticated()
  @Operation('api-key', 'Create an API key, which is shown once')
  async create(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: KeyTerms,
  ): Promise<Resource> {
    return presentApiKey(await this.keys.create(caller, id, body));
  }

  @Get(':keyId')
  @Authenticated()
  @Operation('api-key', "Read an API key's name and limits")
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('keyId') keyId: Id,
  ): Promise<Resource> {
    return presentApiKey(await this.keys.read(caller, id, keyId));
  }

  @Delete(':keyId')
  @HttpCode(204)
  @Authenticated()
  @Operation('api-key', 'Revoke an API key')
  revoke(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('keyId') keyId: Id,
  ): Promise<void> {
    return this.keys.revoke(caller, id, keyId);
  }
}
