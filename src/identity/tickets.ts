import { Injectable } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { Id, newId } from '../platform/crypto/id.js';
import { Sealer } from '../platform/crypto/sealer.js';
import { isDuplicate } from '../platform/database/sql-errors.js';
import { MINUTE, hasPassed } from '../platform/time.js';
import { SpentTicket } from './spent-ticket.entity.js';

const LIFE = 10 * MINUTE;

/** What a WebAuthn answer must match. */
export interface Ceremony {
  challenge: string;
  origin: string;
}

interface PayloadFor {
  /** A login that waits for its second factor. The ticket is void once the user changes. */
  challenge: { userId: Id; version: number; appId: Id | null; method: string };
  'new-totp': { userId: Id; secret: string };
  'new-passkey': Ceremony & { userId: Id };
  passkey: Ceremony & { appId: Id | null };
}

export type Purpose = keyof PayloadFor;
export type Ticket<For extends Purpose> = PayloadFor[For] & SpentTicket;

/**
 * A ticket is sealed state that the client carries from one step to the next. So a
 * page that only offers a passkey writes nothing, and any node can take the answer.
 */
@Injectable()
export class Tickets {
  constructor(
    @InjectRepository(SpentTicket)
    private readonly spent: Repository<SpentTicket>,
    private readonly sealer: Sealer,
  ) {}

  issue<For extends Purpose>(purpose: For, payload: PayloadFor[For]): string {
    const ticket = { ...payload, id: newId(), expiresAt: Date.now() + LIFE };
    return Buffer.from(
      this.sealer.seal(JSON.stringify(ticket), purpose),
      'base64',
    ).toString('base64url');
  }

  /**
   * Returns null if this server did not issue the ticket, or it is for another
   * purpose or has expired.
   */
  read<For extends Purpose>(purpose: For, text: string): Ticket<For> | null {
    try {
      const ticket = JSON.parse(this.sealer.open(text, purpose)) as Ticket<For>;
      return hasPassed(ticket.expiresAt) ? null : ticket;
    } catch {
      return null;
    }
  }

  isSpent({ id }: SpentTicket): Promise<boolean> {
    return this.spent.existsBy({ id });
  }

  /** Of several simultaneous calls, exactly one gets true. */
  async spend({ id, expiresAt }: SpentTicket): Promise<boolean> {
    try {
      await this.spent.insert({ id, expiresAt });
      return true;
    } catch (error) {
      if (isDuplicate(error)) return false;
      throw error;
    }
  }
}
