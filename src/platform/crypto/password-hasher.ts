import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import bcrypt from 'bcrypt';
import { Settings } from '../config/settings.js';

const SCHEME = 'bcrypt-hmac-sha256';

export interface PasswordHash {
  scheme: string;
  hash: string;
}

@Injectable()
export class PasswordHasher {
  private readonly cost: number;

  constructor(settings: Settings) {
    this.cost = settings.bcryptCost;
  }

  async hash(password: string): Promise<PasswordHash> {
    const hash = await bcrypt.hash(preHash(password), this.cost);
    return { scheme: SCHEME, hash };
  }

  /** Every failure takes as long, whether or not there is a hash to compare with. */
  async verify(password: string, known: PasswordHash | null): Promise<boolean> {
    const input = preHash(password);
    if (known?.scheme !== SCHEME) {
      await spend(input, this.cost);
      return false;
    }
    if (await bcrypt.compare(input, known.hash)) return true;
    // Each step of cost doubles the work, so these make up an old hash's shortfall.
    for (let cost = bcrypt.getRounds(known.hash); cost < this.cost; cost++) {
      await spend(input, cost);
    }
    return false;
  }

  isOutdated({ hash }: PasswordHash): boolean {
    return bcrypt.getRounds(hash) < this.cost;
  }
}

// bcrypt reads 72 bytes at most, so it is given a digest of the whole password.
// The fixed key keeps plain SHA-256 digests leaked elsewhere from being tried.
function preHash(password: string): string {
  return createHmac('sha256', 'hallpass')
    .update(password.normalize('NFC'))
    .digest('base64');
}

function spend(input: string, cost: number): Promise<string> {
  return bcrypt.hash(input, bcrypt.genSaltSync(cost));
}
