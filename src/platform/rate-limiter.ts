import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Settings } from './config/settings.js';
import type { Id } from './crypto/id.js';
import { Problem } from './errors/problem.js';
import { networkOf } from './http/addresses.js';
import type { Client } from './policy/caller.js';
import { MINUTE, secondsUntil } from './time.js';

const COSTLY_DIVISOR = 6;

interface Window {
  count: number;
  endsAt: number;
}

/**
 * Limits the logins and sign-ups of one client address, or of one app's own server. Each
 * process counts for itself, so a flood costs the database nothing.
 */
@Injectable()
export class RateLimiter {
  private readonly windows = new LRUCache<string, Window>({ max: 50_000 });

  constructor(private readonly settings: Settings) {}

  /**
   * A flow whose request names an app, a user or staff must also call `consumeOutsidePool()`.
   * One that takes only a token or a ticket need not, since those cannot be guessed.
   */
  consume({ address, appServer }: Client): void {
    if (!appServer) this.countAddress(address);
    else this.count(appServer.appId, this.settings.appRateLimit, 'this app');
  }

  /**
   * An app's higher limit is for its own users. When its server names another pool, or
   * staff by naming none, the request counts against its address like anyone's.
   */
  consumeOutsidePool({ address, appServer }: Client, poolId?: Id): void {
    if (appServer && appServer.poolId !== poolId) this.countAddress(address);
  }

  /** For what costs more than a login and needs no credentials. Each kind has a lower limit of its own. */
  consumeCostly({ address }: Client, kind: 'register' | 'fetch'): void {
    const limit = Math.ceil(this.settings.rateLimit / COSTLY_DIVISOR);
    this.count(`${kind} ${networkOf(address)}`, limit, 'your address');
  }

  private countAddress(address: string | null): void {
    if (this.settings.rateLimit === 0) return;
    this.count(networkOf(address), this.settings.rateLimit, 'your address');
  }

  private count(key: string, limit: number, source: string): void {
    if (limit === 0) return;
    let window = this.windows.get(key);
    const left = (window?.endsAt ?? 0) - Date.now();
    // A window with more than a minute left is from before the clock was set back.
    if (!window || left <= 0 || left > MINUTE) {
      window = { count: 0, endsAt: Date.now() + MINUTE };
      this.windows.set(key, window);
    }
    window.count += 1;
    if (window.count <= limit) return;
    throw new Problem(
      'rate-limited',
      `Too many requests from ${source}. Try again in a minute.`,
      { retryAfterSeconds: secondsUntil(window.endsAt) },
    );
  }
}
