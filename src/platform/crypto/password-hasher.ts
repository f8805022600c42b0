import { createHmac } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import bcrypt from 'bcrypt';
import { Settings } from '../config/settings.js';
import { ConcurrencyLimit } from '../concurrency-limit.js';
import { SECOND } from '../time.js';
import { bcryptFault } from './foreign/bcrypt.js';
import { type ForeignHash, MALFORMED } from './foreign/foreign-hash.js';
import { foreignFault, matchesForeign } from './foreign/schemes.js';

export const OWN_SCHEME = 'bcrypt-hmac-sha256';

/** Node has four, and one must stay free to flush SQLite's commits. */
const MAX_THREADS = 3;

export interface PasswordHash {
  scheme: string;
  hash: string;
}

@Injectable()
export class PasswordHasher {
  private readonly cost: number;

  private readonly lanes: ConcurrencyLimit;

  constructor({ bcryptCost, hashQueue, workers }: Settings) {
    this.cost = bcryptCost;
    const cores = Math.ceil(availableParallelism() / workers);
    this.lanes = new ConcurrencyLimit(
      Math.min(cores, MAX_THREADS),
      hashQueue,
      'passwords',
    );
  }

  async hash(password: string): Promise<PasswordHash> {
    const hash = await this.lanes.run(() =>
      spend(preHash(password), this.cost),
    );
    return { scheme: OWN_SCHEME, hash };
  }

  /** For work in the background, which can wait for a flood of logins to pass. */
  async hashPatiently(password: string): Promise<PasswordHash> {
    while (this.lanes.isFull) await sleep(SECOND);
    return this.hash(password);
  }

  get waiting(): number {
    return this.lanes.queued;
  }

  get isBusy(): boolean {
    return this.lanes.isFull;
  }

  /** Every failure takes as long, whether or not there is a hash to compare with. */
  verify(password: string, known: ForeignHash | null): Promise<boolean> {
    return this.lanes.run(() => this.compare(password, known));
  }

  private async compare(
    password: string,
    known: ForeignHash | null,
  ): Promise<boolean> {
    const input = preHash(password);
    if (known?.scheme !== OWN_SCHEME) {
      // Side by side, so that only an imported hash that costs more than ours shows.
      const [isRight] = await Promise.all([
        known && matchesForeign(password, known),
        spend(input, this.cost),
      ]);
      return isRight ?? false;
    }
    if (await bcrypt.compare(input, known.hash)) return true;
    // Each step of cost doubles the work, so these make up an old hash's shortfall.
    for (let cost = bcrypt.getRounds(known.hash); cost < this.cost; cost++) {
      await spend(input, cost);
    }
    return false;
  }

  isOutdated({ scheme, hash }: PasswordHash): boolean {
    return scheme !== OWN_SCHEME || bcrypt.getRounds(hash) < this.cost;
  }

  /** Why a hash that was made elsewhere cannot be taken, if it cannot. */
  faultIn(known: ForeignHash): string | null {
    if (known.scheme !== OWN_SCHEME) return foreignFault(known);
    return known.hash.startsWith('$2b$')
      ? bcryptFault(known.hash, this.cost)
      : MALFORMED;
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
