import { Body, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { Authenticated } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  FactorProof,
  FactorRequest,
} from '../../../flows/factors/factor.inputs.js';
import {
  factorAmong,
  ManageFactors,
} from '../../../flows/factors/manage-factors.js';
import type { Id } from '../../../platform/crypto/id.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { Resource } from '../hypermedia/resource.js';
import {
  presentFactor,
  presentFactorOffer,
  presentFactors,
  presentRecoveryCodes,
} from './factor.presenter.js';

@HalController('user/:id')
export class FactorController {
  constructor(private readonly factors: ManageFactors) {}

  @Get('auth-factor')
  @Authenticated()
  @Operation('auth-factor', "List a user's authentication factors", {
    response: 'Collection',
  })
  async list(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentFactors(caller, await this.factors.list(caller, id));
  }

  @Post('auth-factor/offer')
  @HttpCode(200)
  @Authenticated()
  @Operation('auth-factor', 'Get what a new factor is made from', {
    errors: [409],
  })
  async offer(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: FactorRequest,
  ): Promise<Resource> {
    return presentFactorOffer(id, await this.factors.offer(caller, id, body));
  }

  @Post('auth-factor')
  @Authenticated()
  @Operation('auth-factor', 'Add an authenticator app or a passkey', {
    description:
      "Send the offer's `ticket`, with `authenticationCode` or `passkey`. A user's first factor comes with `recoveryCodes`.",
    example: { ticket: 'from the offer', authenticationCode: '123456' },
    errors: [409],
  })
  async add(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Body() body: FactorProof,
  ): Promise<Resource> {
    const { factor, recoveryCodes } = await this.factors.add(caller, id, body);
    const all = await this.factors.list(caller, id);
    return presentFactor(caller, all, factor, recoveryCodes);
  }

  @Get('auth-factor/:factorId')
  @Authenticated()
  @Operation('auth-factor', 'Read a factor')
  async read(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('factorId') factorId: Id,
  ): Promise<Resource> {
    const all = await this.factors.list(caller, id);
    return presentFactor(caller, all, factorAmong(all, factorId));
  }

  @Delete('auth-factor/:factorId')
  @HttpCode(204)
  @Authenticated()
  @Operation('auth-factor', 'Remove a factor', { errors: [409] })
  remove(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
    @Param('factorId') factorId: Id,
  ): Promise<void> {
    return this.factors.remove(caller, id, factorId);
  }

  @Post('recovery-codes')
  @HttpCode(200)
  @Authenticated()
  @Operation(
    'auth-factor',
    'Replace the recovery codes, which are shown once',
    { errors: [409] },
  )
  async renewRecoveryCodes(
    @CurrentCaller() caller: Caller,
    @Param('id') id: Id,
  ): Promise<Resource> {
    return presentRecoveryCodes(
      id,
      await this.factors.renewRecoveryCodes(caller, id),
    );
  }
}
