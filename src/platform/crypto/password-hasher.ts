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

/** Node's thread pool has four threads, and one must stay free to flush SQLite's commits. */
const MAX_THREADS = 3;

export interface PasswordHash {
  scheme: string;
  hash: string;
}

@Injectable()
export class PasswordHasher {
  private readonly cost: number;

  private readonly concurrency: ConcurrencyLimit;

  constructor({ bcryptCost, hashQueue, workers }: Settings) {
    this.cost = bcryptCost;
    const cores = Math.ceil(availableParallelism() / workers);
    this.concurrency = new ConcurrencyLimit(
      Math.min(cores, MAX_THREADS),
      hashQueue,
      'passwords',
    );
  }

  async hash(password: string): Promise<PasswordHash> {
    const hash = await this.concurrency.run(() =>
      bcryptHash(preHash(password), this.cost),
    );
    return { scheme: OWN_SCHEME, hash };
  }

  /** For work in the background, which can wait for a flood of logins to pass. */
  async hashPatiently(password: string): Promise<PasswordHash> {
    while (this.concurrency.isFull) await sleep(SECOND);
    return this.hash(password);
  }

  get waiting(): number {
    return this.concurrency.queued;
  }

  get isBusy(): boolean {
    return this.concurrency.isFull;
  }

  /** Every failure takes as long, whether or not there is a hash to compare with. */
  verify(password: string, known: ForeignHash | null): Promise<boolean> {
    return this.concurrency.run(() => this.compare(password, known));
  }

  private async compare(
    password: string,
    known: ForeignHash | null,
  ): Promise<boolean> {
    const input = preHash(password);
    if (known?.scheme !== OWN_SCHEME) {
      // Both run at once, so timing reveals an imported hash only if it costs more
      // than Hallpass's own.
      const [isRight] = await Promise.all([
        known && matchesForeign(password, known),
        bcryptHash(input, this.cost),
      ]);
      return isRight ?? false;
    }
    if (await bcrypt.compare(input, known.hash)) return true;
    // Each step of cost doubles the work, so these hashes make a failure against an
    // older, cheaper hash take the usual time.
    for (let cost = bcrypt.getRounds(known.hash); cost < this.cost; cost++) {
      await bcryptHash(input, cost);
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

function bcryptHash(input: string, cost: number): Promise<string> {
  return bcrypt.hash(input, bcrypt.genSaltSync(cost));
}
