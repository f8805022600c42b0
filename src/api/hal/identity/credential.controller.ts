import { Body, Delete, Get, HttpCode, Param, Put, Query } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import { ManageCredentials } from '../../../flows/credentials/manage-credentials.js';
import {
  CredentialChange,
  CredentialSearch,
} from '../../../identity/credential.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import { Ignores } from '../../../platform/input/fields.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  presentCredential,
  presentCredentials,
} from './credential.presenter.js';

@Ignores(
  'id',
  'type',
  'user',
  'failedLogins',
  'lockedUntil',
  'createdAt',
  'modifiedAt',
  'createdBy',
  'modifiedBy',
)
class CredentialDocument extends CredentialChange {}

@HalController('credential')
export class CredentialController {
  constructor(private readonly credentials: ManageCredentials) {}

  @Get()
  @Authenticated()
  @Operation('credential', 'List passwords and API keys across users')
  async list(
    @CurrentCaller() caller: Caller,
    @Query() search: CredentialSearch,
  ): Promise<Resource> {
    return presentCredentials(
      await this.credentials.list(caller, search),
      search,
    );
  }

  @Get(':id')
  @Authenticated()
  @Operation('credential', "Read a credential's state")
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentCredential(await this.credentials.read(caller, id));
  }

  @Put(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('credential', 'Disable a credential, or set its expiry')
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: CredentialDocument,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.credentials.update(caller, id, body, expected);
  }

  @Delete(':id')
  @HttpCode(204)
  @Authenticated()
  @Operation('credential', 'Remove a password or an API key')
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.credentials.remove(caller, id, expected);
  }
}
