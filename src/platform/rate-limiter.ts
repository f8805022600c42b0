import { Injectable } from '@nestjs/common';
import ipaddr from 'ipaddr.js';
import { LRUCache } from 'lru-cache';
import { Settings } from './config/settings.js';
import { Problem } from './errors/problem.js';
import type { Client } from './policy/caller.js';
import { MINUTE, secondsUntil } from './time.js';

interface Window {
  count: number;
  endsAt: number;
}

/**
 * Limits the logins and sign-ups of one client address. Each process counts for
 * itself, so a flood costs the database nothing.
 */
@Injectable()
export class RateLimiter {
  private readonly windows = new LRUCache<string, Window>({ max: 50_000 });

  constructor(private readonly settings: Settings) {}

  consume({ address }: Client): void {
    const limit = this.settings.rateLimit;
    if (limit === 0) return;
    // A client that has already disconnected has no address. All such clients share
    // one count.
    const network = address === null ? '' : networkOf(address);
    let window = this.windows.get(network);
    if (!window || window.endsAt <= Date.now()) {
      window = { count: 0, endsAt: Date.now() + MINUTE };
      this.windows.set(network, window);
    }
    window.count += 1;
    if (window.count <= limit) return;
    throw new Problem(
      'rate-limited',
      'Too many requests from your address. Try again in a minute.',
      { retryAfterSeconds: secondsUntil(window.endsAt) },
    );
  }
}

/** One IPv6 client commonly has a whole /64. */
function networkOf(address: string): string {
  const ip = ipaddr.process(address);
  return ip.toByteArray().slice(0, 8).join('.');
}
