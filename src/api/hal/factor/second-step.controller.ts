import { Body, HttpCode, Post } from '@nestjs/common';
import { Public } from '../../../auth/admission.js';
import { CurrentCaller } from '../../../auth/current-caller.js';
import {
  PasskeyAnswer,
  PasskeyRequest,
  SecondStep,
  StepRequest,
} from '../../../flows/factors/factor.inputs.js';
import { FinishLogin } from '../../../flows/login/log-in-by-second-factor.js';
import { LogInByPasskey } from '../../../flows/login/log-in-by-passkey.js';
import type { Caller } from '../../../platform/policy/caller.js';
import { HalController } from '../http/hal-controller.js';
import type { SeeOther } from '../http/hal.interceptor.js';
import type { Resource } from '../hypermedia/resource.js';
import { type SessionDelivery, Delivery } from '../session/session-delivery.js';
import {
  presentPasskeyOffer,
  presentStepOffer,
} from './second-step.presenter.js';

@HalController('session')
export class SecondStepController {
  constructor(
    private readonly steps: FinishLogin,
    private readonly passkeys: LogInByPasskey,
  ) {}

  @Post('second-step/offer')
  @HttpCode(200)
  @Public()
  async offer(@Body() body: StepRequest): Promise<Resource> {
    return presentStepOffer(body.challenge, await this.steps.offer(body));
  }

  @Post('second-step')
  @Public()
  async finish(
    @CurrentCaller() caller: Caller,
    @Delivery() delivery: SessionDelivery,
    @Body() body: SecondStep,
  ): Promise<Resource | SeeOther> {
    body.carrier = delivery.carrier ?? body.carrier;
    return delivery.admit(await this.steps.finish(caller, body));
  }

  @Post('passkey/offer')
  @HttpCode(200)
  @Public()
  async offerPasskey(@Body() body: PasskeyRequest): Promise<Resource> {
    return presentPasskeyOffer(await this.passkeys.offer(body));
  }

  @Post('passkey')
  @Public()
  async openByPasskey(
    @CurrentCaller() caller: Caller,
    @Delivery() delivery: SessionDelivery,
    @Body() body: PasskeyAnswer,
  ): Promise<Resource | SeeOther> {
    body.carrier = delivery.carrier ?? body.carrier;
    return delivery.admit(await this.passkeys.open(caller, body));
  }
}
