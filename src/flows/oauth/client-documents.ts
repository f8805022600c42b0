import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { reasonOf } from '../../platform/errors/operator-error.js';
import { Log } from '../../platform/log.js';
import {
  OutboundClient,
  type OutboundRequest,
} from '../../platform/outbound/outbound-client.js';
import type { Client } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { SECOND } from '../../platform/time.js';

const MAX_LENGTH = 50_000;

interface Fetched {
  text: string;
  headers: Headers;
}

/**
 * Fetches clients' metadata documents and key sets. A request needs no credentials to cause
 * that, so fetches are rate-limited, and each result, even a failure, is reused for a while.
 */
@Injectable()
export class ClientDocuments {
  private readonly recent = new LRUCache<string, Promise<Fetched>>({
    max: 200,
    ttl: 30 * SECOND,
  });

  constructor(
    private readonly outbound: OutboundClient,
    private readonly rateLimiter: RateLimiter,
    private readonly log: Log,
  ) {}

  async fetch(
    client: Client,
    url: string,
    request: OutboundRequest,
  ): Promise<Response> {
    let fetched = this.recent.get(url);
    if (!fetched) {
      this.rateLimiter.consumeCostly(client, 'fetch');
      fetched = this.load(url, request);
      this.recent.set(url, fetched);
    }
    const { text, headers } = await fetched;
    return new Response(text, { headers });
  }

  /** The cause goes to the log alone, since it could tell a stranger about the operator's network. */
  private async load(url: string, request: OutboundRequest): Promise<Fetched> {
    try {
      const response = await this.outbound.fetch(url, request);
      const { status, headers } = response;
      if (status !== 200) throw new Error(`The answer had status ${status}.`);
      const text = await response.text();
      if (text.length > MAX_LENGTH) throw new Error('The answer is too long.');
      return { text, headers };
    } catch (error) {
      this.log.warn("A client's document or keys could not be fetched", {
        host: URL.parse(url)?.host,
        why: reasonOf(error),
      });
      throw error;
    }
  }
}
