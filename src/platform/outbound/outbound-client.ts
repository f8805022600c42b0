import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { Injectable } from '@nestjs/common';
import { Settings } from '../config/settings.js';
import { reasonOf } from '../errors/operator-error.js';
import { SECOND } from '../time.js';
import { permittedAddresses } from './address-rule.js';

const MAX_SECONDS = 10;
const MAX_MIB = 1;
const STATUSES_WITHOUT_BODY = [204, 205, 304];

export interface OutboundRequest {
  method?: string;
  headers?: RequestInit['headers'];
  body?: string;
  signal?: AbortSignal | null;
}

/** Makes every request to an address that a tenant or a client chose, so that none reaches the operator's own network. */
@Injectable()
export class OutboundClient {
  constructor(private readonly settings: Settings) {}

  /** Why the URL can never be called with these settings, if that is clear without looking a name up. */
  async faultIn(url: string): Promise<string | null> {
    const target = new URL(url);
    const { outboundAllow } = this.settings;
    const isName =
      isIP(target.hostname.replace(/^\[|\]$/g, '')) === 0 &&
      target.hostname !== 'localhost';
    if (isName && (target.protocol === 'https:' || outboundAllow.length > 0))
      return null;
    const loopback = (): Promise<string[]> =>
      Promise.resolve(['127.0.0.1', '::1']);
    return permittedAddresses(target, outboundAllow, loopback).then(
      () => null,
      reasonOf,
    );
  }

  /** Returns an answer of any status, with its body already read. Follows no redirect. */
  async fetch(url: string, init: OutboundRequest = {}): Promise<Response> {
    const target = URL.parse(url);
    if (!target) throw new Error('The address of a request must be a URL.');
    const limit = new AbortController();
    const timer = setTimeout(() => {
      limit.abort(new Error(`It took more than ${MAX_SECONDS} seconds.`));
    }, MAX_SECONDS * SECOND);
    const signal = AbortSignal.any([limit.signal, init.signal ?? limit.signal]);
    try {
      signal.throwIfAborted();
      // A look-up of a name cannot be aborted, so the limit does not wait for it.
      return await Promise.race([
        this.exchange(target, init, signal),
        once(signal, 'abort').then(() => Promise.reject(new Error('Aborted.'))),
      ]);
    } catch (error) {
      const reason = reasonOf(signal.aborted ? signal.reason : error);
      // The path and the query are left out, since they may hold a secret.
      throw new Error(`The request to ${target.host} failed: ${reason}`, {
        cause: error,
      });
    } finally {
      clearTimeout(timer);
      limit.abort();
    }
  }

  private async exchange(
    url: URL,
    { method = 'GET', headers: given, body }: OutboundRequest,
    signal: AbortSignal,
  ): Promise<Response> {
    const { outboundAllow } = this.settings;
    const addresses = await permittedAddresses(url, outboundAllow, resolve);
    signal.throwIfAborted();
    const headers = new Headers(given);
    if (!headers.get('user-agent')) headers.set('user-agent', 'Hallpass');
    const request = url.protocol === 'https:' ? httpsRequest : httpRequest;
    const answer = await new Promise<IncomingMessage>((answered, failed) => {
      const options = {
        method,
        headers: Object.fromEntries(headers),
        signal,
        lookup: lookupOf(addresses),
        // The shared agent may reuse a connection whose address was never checked.
        agent: false,
      };
      request(url, options, answered).on('error', failed).end(body);
    });
    return toResponse(answer, await bodyOf(answer));
  }
}

async function resolve(hostname: string): Promise<string[]> {
  const found = await lookup(hostname, { all: true });
  return found.map(({ address }) => address);
}

/** Gives the socket the addresses that were checked, in place of a second look-up. */
function lookupOf(addresses: string[]): LookupFunction {
  const all = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_hostname, options, callback) => {
    if (options.all) process.nextTick(callback, null, all);
    else process.nextTick(callback, null, all[0]?.address, all[0]?.family);
  };
}

async function bodyOf(answer: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of answer) {
    size += chunk.length;
    if (size > MAX_MIB * 1024 * 1024)
      throw new Error(`The answer is larger than ${MAX_MIB} MiB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function toResponse(answer: IncomingMessage, body: Buffer): Response {
  const { statusCode: status = 0, headersDistinct } = answer;
  const headers = Object.entries(headersDistinct).flatMap(
    ([name, values = []]) => values.map((value) => [name, value]),
  );
  const hasBody = !STATUSES_WITHOUT_BODY.includes(status);
  return new Response(hasBody ? body : null, { status, headers });
}
