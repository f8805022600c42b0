import { AppUnlessStaff } from '../../app/app-reference.js';
import { checkAppOrigin } from '../../app/url-checks.js';
import { FactorType, factorTypes } from '../../identity/factor.entity.js';
import {
  Choice,
  FreeObject,
  Secret,
  Text,
} from '../../platform/input/fields.js';
import type { JsonObject } from '../../platform/input/json.js';
import { Carrier, carriers } from '../../session/session.entity.js';
import { CarrierChoice } from '../../session/session.inputs.js';

const optional = true;

export class FactorRequest {
  @Choice(factorTypes, { prompt: 'Kind of factor' })
  type!: FactorType;

  @PasskeyOrigin()
  origin?: string;
}

/** A code, or a passkey's answer. A passkey and a new factor come with their offer's ticket. */
export class FactorProof {
  @AuthenticationCode()
  authenticationCode?: string;

  @Secret({ prompt: 'Ticket of the offer', control: 'text', optional })
  ticket?: string;

  @FreeObject({ prompt: "Or a passkey's answer", maxBytes: 16_000, optional })
  passkey?: JsonObject;

  @Text({ prompt: 'Name of a new factor', max: 200, optional })
  name?: string;
}

export class StepRequest extends FactorRequest {
  @Secret({ prompt: 'Challenge', control: 'hidden' })
  challenge!: string;
}

export class SecondStep extends FactorProof {
  @Secret({ prompt: 'Challenge', control: 'hidden' })
  challenge!: string;

  @Choice(carriers, { prompt: 'Carried by', optional, unlisted: true })
  carrier?: Carrier;
}

export class PasskeyRequest {
  @AppUnlessStaff()
  app?: string;

  @PasskeyOrigin()
  origin?: string;
}

export class PasskeyAnswer extends CarrierChoice {
  @Secret({ prompt: 'Ticket of the offer', control: 'text' })
  ticket!: string;

  @FreeObject({ prompt: "The passkey's answer", maxBytes: 16_000 })
  passkey!: JsonObject;
}

export function AuthenticationCode({
  unlisted = false,
} = {}): PropertyDecorator {
  return Text({
    prompt: 'Authenticator or recovery code',
    max: 40,
    optional,
    unlisted,
  });
}

/** For an app that asks for passkeys on a page of its own, or on Android. */
function PasskeyOrigin(): PropertyDecorator {
  return Text({
    prompt: "The page's origin",
    max: 300,
    check: checkAppOrigin,
    optional,
    unlisted: true,
  });
}
