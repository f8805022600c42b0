import { Injectable } from '@nestjs/common';
import { FastifyReply, FastifyRequest } from 'fastify';
import { inject, type Response } from 'light-my-request';
import { hash } from 'node:crypto';
import Provider from 'oidc-provider';
import { callerOf } from '../../auth/current-caller.js';
import { OAuthTokens } from '../../flows/oauth/oauth-tokens.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { ProviderRequest } from './provider-request.js';
import { SESSION_COOKIE } from './provider-settings.js';
import { CurrentProvider } from './provider.js';

/**
 * Only these headers are relayed. Hallpass handles CORS and response cookies itself, and
 * encodes the body again.
 */
const PASSED_ON = ['cookie', 'dpop'];
const PASSED_BACK = ['content-type', 'location', 'www-authenticate'];

/** What the provider is sent in place of the request's own query, body and `Authorization`. */
export interface Relayed {
  query?: URLSearchParams;
  form?: URLSearchParams;
  json?: object;
  authorization?: string;
}

/** Forwards a request to `oidc-provider`, and returns its response once its writes are stored. */
@Injectable()
export class ProviderRelay {
  constructor(
    private readonly provider: CurrentProvider,
    private readonly tokens: OAuthTokens,
    private readonly publicUrl: PublicUrl,
  ) {}

  async forward(
    reply: FastifyReply,
    current = new ProviderRequest(callerOf(reply.request)),
    relayed: Relayed = {},
  ): Promise<string> {
    return replyWith(reply, await this.send(reply.request, current, relayed));
  }

  send(
    request: FastifyRequest,
    current: ProviderRequest,
    relayed: Relayed,
  ): Promise<Response> {
    const { query, form, json } = relayed;
    const [path = ''] = request.url.split('?', 1);
    const options = {
      method: request.method === 'POST' ? 'POST' : 'GET',
      url: query ? `${path}?${query.toString()}` : request.url,
      headers: this.headersFor(request, current, relayed),
      payload: json ? JSON.stringify(json) : form?.toString(),
    } as const;
    return this.runAndCommit(
      current,
      (provider) =>
        inject((req, res) => void provider.callback()(req, res), options).end(),
      ({ statusCode }) => statusCode >= 400,
    );
  }

  /**
   * Runs something on the provider, and then commits what it has changed. The provider
   * spends a code before it has checked all of the request, so a refusal undoes that.
   */
  async runAndCommit<Result>(
    current: ProviderRequest,
    work: (provider: Provider) => Promise<Result>,
    isRefusal?: (result: Result) => boolean,
  ): Promise<Result> {
    const provider = await this.provider.get();
    const result = await current.run(() => work(provider));
    if (current.failure) throw current.failure;
    const changes = isRefusal?.(result)
      ? current.changes.filter(({ despiteRefusal }) => despiteRefusal)
      : current.changes;
    await this.tokens.commit(changes.map(({ write }) => write));
    return result;
  }

  private headersFor(
    { headers }: FastifyRequest,
    { browserLogin }: ProviderRequest,
    { authorization, form, json }: Relayed,
  ): Record<string, string> {
    const { host, protocol } = new URL(this.publicUrl.origin);
    const passed = Object.fromEntries(
      PASSED_ON.flatMap((name) =>
        typeof headers[name] === 'string' ? [[name, headers[name]]] : [],
      ),
    );
    return {
      ...passed,
      ...(authorization && { authorization }),
      // Without this cookie, the provider would not ask who is logged in.
      ...(browserLogin && {
        cookie: `${SESSION_COOKIE}=1; ${headers.cookie ?? ''}`,
      }),
      // The provider refuses a content type without a body.
      ...(form?.size && {
        'content-type': 'application/x-www-form-urlencoded',
      }),
      ...(json && { 'content-type': 'application/json' }),
      host,
      'x-forwarded-proto': protocol.slice(0, -1),
      accept: 'application/json',
    };
  }
}

function replyWith(
  reply: FastifyReply,
  { statusCode, headers, payload }: Response,
): string {
  reply.status(statusCode).header('cache-control', 'no-store');
  for (const name of PASSED_BACK) {
    if (headers[name]) reply.header(name, headers[name]);
  }
  for (const cookie of [headers['set-cookie'] ?? []].flat()) {
    if (!cookie.startsWith(SESSION_COOKIE)) reply.header('set-cookie', cookie);
  }
  if (statusCode === 303) return '';
  // For `response_mode=form_post`, the provider writes a page that submits itself.
  const script =
    String(headers['content-type']).includes('html') &&
    /<script>(.*?)<\/script>/s.exec(payload)?.[1];
  if (script) {
    reply.header(
      'content-security-policy',
      `default-src 'none'; script-src 'sha256-${hash('sha256', script, 'base64')}'; frame-ancestors 'none'; base-uri 'none'`,
    );
  }
  return payload;
}
