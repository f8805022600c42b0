import { Injectable } from '@nestjs/common';
import { parse, serialize } from 'cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { AppProviders } from '../../app/app-providers.js';
import {
  challengeOf,
  returnUrlOf,
  type SocialAuthorization,
  SocialAuthorizations,
} from '../../flows/federation/social-authorizations.js';
import { PublicUrl } from '../../platform/config/public-url.js';
import type { Id } from '../../platform/crypto/id.js';
import { KEY_PATTERN, newKey } from '../../platform/crypto/secrets.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { wantsHtml } from '../../platform/http/media-type.js';
import { factsOf } from '../../platform/http/trace-requests.js';
import { withQuery } from '../../platform/http/with-query.js';
import { type JsonObject, objectIn } from '../../platform/input/json.js';
import { Log } from '../../platform/log.js';
import {
  invalidAnswerFrom,
  ProviderRefusal,
  reasonIn,
} from '../../platform/social/provider-call.js';
import {
  isProviderName,
  type ProviderName,
  providers,
} from '../../platform/social/providers/index.js';
import { callerOf } from '../current-caller.js';
import { cookieOptions, hostOnly } from '../login-cookie.js';
import { restartHintFor, restartRouteIn } from './restart-hint.js';
import { type ProviderExchange, SocialStrategy } from './social.strategy.js';

const COOKIE = 'hallpass_browser';

/** Where to send the browser once the provider has answered. */
interface ReturnToApp {
  authorization: SocialAuthorization;
  /** The app's URL, with the code or the error, and the app's own state. */
  url: string;
  userId?: Id;
}

/** Takes a browser to a social provider, and back to its app. */
@Injectable()
export class SocialRedirects {
  constructor(
    private readonly authorizations: SocialAuthorizations,
    private readonly providers: AppProviders,
    private readonly strategy: SocialStrategy,
    private readonly publicUrl: PublicUrl,
    private readonly log: Log,
  ) {}

  /** Returns the URL to send the browser to. The provider sends it back to `callbackRoute`. */
  async redirectToProvider(
    reply: FastifyReply,
    authorization: SocialAuthorization,
    callbackRoute: string,
  ): Promise<string> {
    const exchange = await this.exchangeFor(authorization, callbackRoute);
    const key = this.ensureBrowserKey(reply);
    // When the code goes to a hosted page, no app holds a PKCE verifier, so the browser's key serves as one.
    const bound = authorization.ownUrl
      ? { ...authorization, codeChallenge: challengeOf(key) }
      : authorization;
    const state = await this.authorizations.begin(
      bound,
      key,
      restartHintFor(authorization),
    );
    return this.strategy.consentUrl(exchange, state);
  }

  /** An invalid `state` throws, since without it there is no trusted URL to return to. */
  async handleCallback(
    request: FastifyRequest,
    provider: ProviderName,
    callbackRoute: string,
  ): Promise<ReturnToApp> {
    const query = objectIn(request.query);
    const state = typeof query.state === 'string' ? query.state : '';
    const authorization = await this.authorizations.resume(
      provider,
      this.browserKeyOf(request) ?? '',
      state,
    );
    const returnUrlWith = (outcome: Record<string, string>): string =>
      withQuery(returnUrlOf(authorization), {
        ...outcome,
        state: authorization.state,
      });
    try {
      const { code, userId } = await this.authorizations.complete(
        callerOf(request),
        authorization,
        async () =>
          this.strategy.redeem(
            await this.exchangeFor(authorization, callbackRoute),
            codeIn(query, provider),
          ),
      );
      return { authorization, url: returnUrlWith({ code }), userId };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      if (error.code === 'provider-failed')
        this.log.warn(error.message, factsOf(request));
      return {
        authorization,
        url: returnUrlWith({
          error: error.code,
          error_description: error.message,
        }),
      };
    }
  }

  /**
   * Where to send a person whose callback was refused: to their app's hosted page. If the
   * request is a program's, or names no app, the error is thrown on.
   */
  restartUrlAfter(error: unknown, request: FastifyRequest): string {
    const { state } = objectIn(request.query);
    const route = typeof state === 'string' && restartRouteIn(state);
    if (
      route &&
      wantsHtml(request) &&
      error instanceof Problem &&
      error.status < 500
    )
      return this.publicUrl.absolute(route);
    throw error;
  }

  browserKeyOf({ headers }: FastifyRequest): string | undefined {
    const sent = parse(headers.cookie ?? '')[hostOnly(COOKIE, this.publicUrl)];
    return KEY_PATTERN.exec(sent ?? '')?.[0];
  }

  private async exchangeFor(
    authorization: SocialAuthorization,
    callbackRoute: string,
  ): Promise<ProviderExchange> {
    const client = await this.providers.require(
      authorization.appContext,
      authorization.provider,
    );
    return {
      authorization,
      client,
      callbackUrl: this.publicUrl.absolute(callbackRoute),
    };
  }

  /** A browser keeps its key, so that logins in two of its tabs both work. */
  private ensureBrowserKey(reply: FastifyReply): string {
    const key = this.browserKeyOf(reply.request) ?? newKey();
    reply.header(
      'set-cookie',
      serialize(
        hostOnly(COOKIE, this.publicUrl),
        key,
        cookieOptions(this.publicUrl),
      ),
    );
    return key;
  }
}

export function providerNamed(name: string): ProviderName {
  if (isProviderName(name)) return name;
  throw notFound('provider');
}

function codeIn(
  { code, error, error_code }: JsonObject,
  provider: ProviderName,
): string {
  const { title } = providers[provider];
  // LinkedIn has two words of its own for a refusal.
  if (
    typeof error === 'string' &&
    /^(access_denied|user_cancelled_(login|authorize))$/.test(error)
  ) {
    throw new Problem(
      'consent-denied',
      `The login with ${title} was cancelled.`,
    );
  }
  if (error ?? error_code)
    throw new ProviderRefusal(title, 400, reasonIn(error ?? error_code));
  if (typeof code === 'string' && code) return code;
  throw invalidAnswerFrom(title);
}
