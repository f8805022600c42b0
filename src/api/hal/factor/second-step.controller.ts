import { Body, HttpCode, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  PasskeyAnswer,
  PasskeyRequest,
  SecondStep,
  StepRequest,
} from '../../../flows/factors/factor.inputs.js';
import { LogInByPasskey } from '../../../flows/login/log-in-by-passkey.js';
import { LogInBySecondFactor } from '../../../flows/login/log-in-by-second-factor.js';
import { PendingLogins } from '../../../flows/login/pending-logins.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { Operation } from '../description/operation.js';
import { HalController } from '../http/hal-controller.js';
import type { SeeOther } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';
import { Delivery, type SessionDelivery } from '../session/session-delivery.js';
import {
  presentPasskeyOffer,
  presentStepOffer,
} from './second-step.presenter.js';

@HalController('session')
export class SecondStepController {
  constructor(
    private readonly pendingLogins: PendingLogins,
    private readonly secondFactor: LogInBySecondFactor,
    private readonly passkeys: LogInByPasskey,
  ) {}

  @Post('second-step/offer')
  @HttpCode(200)
  @Public()
  @Operation('auth-factor', "Get an offer for a login's second step", {
    errors: [403, 409],
  })
  async offer(@Body() body: StepRequest): Promise<Resource> {
    return presentStepOffer(
      body.challenge,
      await this.pendingLogins.offer(body),
    );
  }

  @Post('second-step')
  @Public()
  @Operation('auth-factor', 'Finish a login with a second factor', {
    description:
      "Send `authenticationCode`, or `passkey` with its offer's `ticket`. A user who must add a factor sends the `ticket` with either, and also gets `recoveryCodes`.",
    example: {
      challenge: 'from the refused login',
      authenticationCode: '123456',
    },
    response: 'Tokens',
    errors: [401, 403, 429],
  })
  async finish(
    @CurrentCaller() caller: Caller,
    @Delivery() delivery: SessionDelivery,
    @Body() body: SecondStep,
  ): Promise<Resource | SeeOther> {
    body.carrier = delivery.carrier ?? body.carrier;
    return delivery.deliver(await this.secondFactor.open(caller, body));
  }

  @Post('passkey/offer')
  @HttpCode(200)
  @Public()
  @Operation('auth-factor', 'Get what a passkey signs to log in', {
    errors: [404, 409],
  })
  async offerPasskey(@Body() body: PasskeyRequest): Promise<Resource> {
    return presentPasskeyOffer(await this.passkeys.offer(body));
  }

  @Post('passkey')
  @Public()
  @Operation('auth-factor', 'Log in with a passkey alone', {
    example: { ticket: 'from the offer', passkey: {} },
    response: 'Tokens',
    errors: [401, 403, 429],
  })
  async openByPasskey(
    @CurrentCaller() caller: Caller,
    @Delivery() delivery: SessionDelivery,
    @Body() body: PasskeyAnswer,
  ): Promise<Resource | SeeOther> {
    body.carrier = delivery.carrier ?? body.carrier;
    return delivery.deliver(await this.passkeys.open(caller, body));
  }
}
