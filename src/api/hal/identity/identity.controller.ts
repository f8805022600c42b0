import { Body, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  Confirmation,
  IdentityChange,
  ManageIdentities,
  NewIdentity,
} from '../../../flows/identities/manage-identities.js';
import { RequestVerification } from '../../../flows/identities/request-verification.js';
import { VerifyAddress } from '../../../flows/identities/verify-address.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Expected } from '../../../platform/database/versioned.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import { IfMatch } from '../http/parameters.js';
import type { Resource } from '../hypermedia/resource.js';
import { notice } from '../hypermedia/builders.js';
import { paths } from '../paths.js';
import { presentIdentities, presentIdentity } from './identity.presenter.js';

@HalController('user/:id/identity')
export class IdentityController {
  constructor(
    private readonly identities: ManageIdentities,
    private readonly addresses: VerifyAddress,
    private readonly verificationRequests: RequestVerification,
  ) {}

  @Get()
  @Authenticated()
  @Operation('identity', "List a user's addresses and names", {
    response: 'Collection',
  })
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentIdentities(await this.identities.list(caller, id));
  }

  @Post()
  @Authenticated()
  @Operation('identity', 'Add an identity', {
    example: { email: 'ilse.work@example.com' },
    errors: [409],
  })
  async add(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: NewIdentity,
  ): Promise<Resource> {
    const identity = await this.identities.add(caller, id, body);
    return this.read(caller, id, identity.id);
  }

  @Get(':identityId')
  @Authenticated()
  @Operation('identity', 'Read an identity')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('identityId') identityId: Id,
  ): Promise<Resource> {
    return presentIdentity(await this.identities.list(caller, id), identityId);
  }

  @Put(':identityId')
  @HttpCode(204)
  @Authenticated()
  @Operation('identity', 'Change an identity')
  update(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('identityId') identityId: Id,
    @Body() body: IdentityChange,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.identities.update(caller, id, identityId, body, expected);
  }

  @Delete(':identityId')
  @HttpCode(204)
  @Authenticated()
  @Operation('identity', 'Remove an identity')
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('identityId') identityId: Id,
    @IfMatch() expected: Expected,
  ): Promise<void> {
    return this.identities.remove(caller, id, identityId, expected);
  }

  @Post(':identityId/make-primary')
  @HttpCode(204)
  @Authenticated()
  @Operation('identity', 'Make an identity the primary one')
  makePrimary(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('identityId') identityId: Id,
    @Body() body: Confirmation,
  ): Promise<void> {
    return this.identities.makePrimary(caller, id, identityId, body);
  }

  @Post(':identityId/mark-verified')
  @HttpCode(204)
  @Authenticated()
  @Operation('identity', 'Vouch for an address')
  markVerified(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('identityId') identityId: Id,
  ): Promise<void> {
    return this.addresses.vouch(caller, id, identityId);
  }

  @Post(':identityId/verify')
  @HttpCode(202)
  @Authenticated()
  @Operation('identity', 'Mail a link that verifies an address')
  async verify(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('identityId') identityId: Id,
  ): Promise<Resource> {
    await this.verificationRequests.request(caller, id, identityId);
    return notice(
      paths.user(id, 'identity', identityId),
      'Check your mail',
      'A link is on its way. Open it to verify the address.',
    );
  }
}
