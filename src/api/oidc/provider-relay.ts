import { Injectable } from '@nestjs/common';
import { FastifyReply, FastifyRequest } from 'fastify';
import { inject, type Response } from 'light-my-request';
import { hash } from 'node:crypto';
import Provider from 'oidc-provider';
import { callerOf } from '../../auth/current-caller.js';
import { OAuthTokens } from '../../flows/oauth/oauth-tokens.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import { ProviderRequest } from './provider-request.js';
import { formIn, withKnownScopes } from './forms.js';
import { SESSION_COOKIE } from './provider-settings.js';
import { CurrentProvider } from './provider.js';

/**
 * Only these headers are relayed. Hallpass handles CORS and response cookies itself, and
 * encodes the body again.
 */
const PASSED_ON = ['authorization', 'cookie'];
const PASSED_BACK = ['content-type', 'location', 'www-authenticate'];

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
  ): Promise<string> {
    const { request } = reply;
    const answer = await this.runAndCommit(current, (provider) =>
      inject((req, res) => void provider.callback()(req, res), {
        method: request.method === 'POST' ? 'POST' : 'GET',
        url: request.url,
        headers: this.headersFor(request, current),
        payload:
          request.method === 'POST'
            ? withKnownScopes(formIn(request)).toString()
            : undefined,
      }).end(),
    );
    return replyWith(reply, answer);
  }

  /** Runs something on the provider, and then commits what it has changed. */
  async runAndCommit<Result>(
    current: ProviderRequest,
    work: (provider: Provider) => Promise<Result>,
  ): Promise<Result> {
    const provider = await this.provider.get();
    const result = await current.run(() => work(provider));
    if (current.failure) throw current.failure;
    await this.tokens.commit(current.changes);
    return result;
  }

  private headersFor(
    { headers, method }: FastifyRequest,
    { browserLogin }: ProviderRequest,
  ): Record<string, string> {
    const { host, protocol } = new URL(this.publicUrl.origin);
    const passed = Object.fromEntries(
      PASSED_ON.flatMap((name) =>
        typeof headers[name] === 'string' ? [[name, headers[name]]] : [],
      ),
    );
    const { authorization = '' } = headers;
    return {
      ...passed,
      // A token may come without its scheme, as on every other route.
      ...(/^\S+$/.test(authorization) && {
        authorization: `Bearer ${authorization}`,
      }),
      // Without this cookie, the provider would not ask who is logged in.
      ...(browserLogin && {
        cookie: `${SESSION_COOKIE}=1; ${headers.cookie ?? ''}`,
      }),
      ...(method === 'POST' && {
        'content-type': 'application/x-www-form-urlencoded',
      }),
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
