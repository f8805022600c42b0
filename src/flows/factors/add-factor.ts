import { Injectable } from '@nestjs/common';
import { Factor, FactorType } from '../../identity/factor.entity.js';
import {
  FactorDraft,
  FactorRepository,
} from '../../identity/factor.repository.js';
import { Passkeys } from '../../identity/passkeys.js';
import { RecoveryCodes } from '../../identity/recovery-codes.js';
import { Ticket, Tickets } from '../../identity/tickets.js';
import { stepOf } from '../../identity/totp.js';
import { AuditLog } from '../../platform/audit/audit-log.js';
import type { Id } from '../../platform/crypto/id.js';
import { Problem, invalidField } from '../../platform/errors/problem.js';
import { Caller } from '../../platform/policy/caller.js';
import { Target } from '../../platform/policy/conditions.js';
import { User } from '../../user/user.entity.js';
import { UserService } from '../../user/user.service.js';
import { FactorOffers } from './factor-offers.js';
import { FactorProof } from './factor.inputs.js';

const MAX_FACTORS = 20;

const names: Record<FactorType, string> = {
  totp: 'Authenticator app',
  passkey: 'Passkey',
};

export interface AddedFactor {
  factor: Factor;
  /** Set only for a user's first factor. The codes cannot be read again. */
  recoveryCodes?: string[];
}

/**
 * The second step of adding a factor, after `FactorOffers`: checks that the
 * user's device has the factor, and stores it.
 */
@Injectable()
export class AddFactor {
  constructor(
    private readonly factors: FactorRepository,
    private readonly recoveryCodes: RecoveryCodes,
    private readonly passkeys: Passkeys,
    private readonly offers: FactorOffers,
    private readonly tickets: Tickets,
    private readonly users: UserService,
    private readonly audit: AuditLog,
  ) {}

  /** Call it in a transaction that has locked the user. */
  async add(
    caller: Caller,
    user: User,
    target: Target,
    proof: FactorProof,
  ): Promise<AddedFactor> {
    const present = await this.factors.of(user.id);
    if (present.length >= MAX_FACTORS)
      throw new Problem(
        'limit-reached',
        `A user has at most ${MAX_FACTORS} factors. Remove one.`,
      );
    const appId = target.appId ?? caller.appId ?? user.appId;
    const draft = await this.draftFrom(user, appId, proof);
    const factor = await this.factors.add(
      user.id,
      proof.name ?? names[draft.type],
      draft,
    );
    await this.users.change(caller, user);
    await this.audit.record(caller, 'factor-added', target, {
      id: factor.id,
      type: factor.type,
    });
    if (present.length > 0) return { factor };
    return { factor, recoveryCodes: await this.recoveryCodes.renew(user.id) };
  }

  private async draftFrom(
    user: User,
    appId: Id | null,
    proof: FactorProof,
  ): Promise<FactorDraft> {
    checkOneProof(proof);
    const { ticket = '', passkey, authenticationCode = '' } = proof;
    if (passkey) {
      const ceremony = await this.spend('new-passkey', user, ticket);
      const draft = await this.passkeys.created(
        await this.offers.expectedAnswer(ceremony, user, appId),
        passkey,
      );
      if (draft) return draft;
      throw invalidField(
        'passkey',
        'is not a new passkey that was made for this offer',
        'invalid-code',
      );
    }
    const { secret } = await this.spend('new-totp', user, ticket);
    const counter = stepOf(secret, authenticationCode);
    if (counter !== null) return { type: 'totp', secret, counter };
    throw invalidField(
      'authenticationCode',
      "is wrong. Check the device's clock",
      'invalid-code',
    );
  }

  private async spend<For extends 'new-totp' | 'new-passkey'>(
    purpose: For,
    user: User,
    text: string,
  ): Promise<Ticket<For>> {
    const ticket = this.tickets.read(purpose, text);
    if (ticket?.userId === user.id && (await this.tickets.spend(ticket)))
      return ticket;
    throw invalidField(
      'ticket',
      'is wrong, used or expired. Start again',
      'invalid-code',
    );
  }
}

export function checkOneProof({
  authenticationCode,
  passkey,
}: FactorProof): void {
  if (Boolean(authenticationCode) !== Boolean(passkey)) return;
  throw invalidField(
    'authenticationCode',
    'or passkey is required, but not both',
  );
}
