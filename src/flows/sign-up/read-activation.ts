import { Injectable } from '@nestjs/common';
import {
  ActivationService,
  hasLapsed,
} from '../../identity/activation.service.js';
import type { Id } from '../../platform/crypto/id.js';
import type { Caller } from '../../platform/policy/caller.js';
import { Accounts, type Subject } from '../caller/accounts.js';

export interface ActivationView extends Subject {
  /** Null if none is open, or it has lapsed. */
  code: string | null;
}

/** Shows a manager the code that a pending user still has to enter. */
@Injectable()
export class ReadActivation {
  constructor(
    private readonly accounts: Accounts,
    private readonly activations: ActivationService,
  ) {}

  async read(caller: Caller, id: Id): Promise<ActivationView> {
    const subject = await this.accounts.require(
      caller,
      'user.read-activation',
      id,
    );
    const activation = await this.activations.find(id);
    const isOpen = activation && !hasLapsed(activation);
    return {
      ...subject,
      code: isOpen ? this.activations.reveal(activation) : null,
    };
  }
}
