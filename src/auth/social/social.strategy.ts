import { Injectable } from '@nestjs/common';
import passport from 'passport';
import { Strategy as FacebookStrategy } from 'passport-facebook';
import OAuth2Strategy from 'passport-oauth2';
import {
  challengeOf,
  type SocialAuthorization,
} from '../../flows/federation/social-authorizations.js';
import { Settings } from '../../platform/config/settings.js';
import { Problem } from '../../platform/errors/problem.js';
import type { JsonObject } from '../../platform/input/json.js';
import { ProviderCall } from '../../platform/social/provider-call.js';
import type {
  Provider,
  ProviderAnswer,
  ProviderClient,
  ProviderTokens,
  Read,
} from '../../platform/social/provider.js';
import { FACEBOOK_FIELDS } from '../../platform/social/providers/facebook.js';
import { providers } from '../../platform/social/providers/index.js';
import { SECOND } from '../../platform/time.js';
import { BoundedClient } from './bounded-client.js';

/** What both steps with a provider need: the redirect to it, and the exchange of its code. */
export interface ProviderExchange {
  authorization: SocialAuthorization;
  client: ProviderClient;
  /** Where the provider sends the browser. */
  callbackUrl: string;
}

type Middleware = (
  request: object,
  response: object,
  next: (error: unknown) => void,
) => void;

/**
 * Runs Passport's strategy for a provider. Each request gets a strategy of its own,
 * since credentials differ by app and may change at any time. `SocialAuthorizations`
 * has checked the state, so Passport needs no session.
 */
@Injectable()
export class SocialStrategy {
  constructor(private readonly settings: Settings) {}

  /** The provider's page that asks for consent. */
  consentUrl(exchange: ProviderExchange, state: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const response = {
        setHeader: (name: string, value: string): void => {
          if (name === 'Location') resolve(value);
        },
        end: (): void => undefined,
      };
      const { strategy } = this.assemble(exchange, reject);
      const run = passport.authenticate(strategy, { state }) as Middleware;
      run({}, response, reject);
    });
  }

  redeem(exchange: ProviderExchange, code: string): Promise<ProviderAnswer> {
    return new Promise((resolve, reject) => {
      const { strategy, transport, call } = this.assemble(exchange, reject);
      const finish = (error: unknown, user?: { profile: unknown }): void => {
        if (user)
          resolve({
            profile: user.profile,
            tokens: tokensIn(transport.granted),
          });
        else reject(error instanceof Problem ? error : call.invalidAnswer());
      };
      const run = passport.authenticate(strategy, finish) as Middleware;
      run({ query: { code } }, {}, finish);
    });
  }

  private assemble(
    exchange: ProviderExchange,
    fail: (problem: unknown) => void,
  ): {
    strategy: OAuth2Strategy;
    transport: BoundedClient;
    call: ProviderCall;
  } {
    const { authorization, client, callbackUrl } = exchange;
    const provider = providers[authorization.provider];
    const urls = this.settings.providerUrls[authorization.provider];
    const call = new ProviderCall(
      provider.title,
      this.settings.providerSeconds,
    );
    const transport = new BoundedClient(provider, urls, client, call, fail);
    const options = {
      authorizationURL: urls.authorize,
      tokenURL: urls.token,
      profileURL: urls.profile,
      clientID: client.clientId,
      clientSecret: client.clientSecret,
      callbackURL: callbackUrl,
      scope: provider.scope,
    };
    const strategy =
      authorization.provider === 'facebook'
        ? facebookStrategy(options)
        : plainStrategy(options, provider, call);
    if (provider.takesPkce) {
      strategy.authorizationParams = (): object => ({
        code_challenge: challengeOf(authorization.verifier),
        code_challenge_method: 'S256',
      });
      strategy.tokenParams = (): object => ({
        code_verifier: authorization.verifier,
      });
    }
    return {
      // passport-oauth2 documents `_oauth2` as protected, for strategies to customise.
      strategy: Object.assign(strategy, { _oauth2: transport }),
      transport,
      call,
    };
  }
}

type Options = OAuth2Strategy.StrategyOptions & {
  callbackURL: string;
  profileURL: string;
};

function facebookStrategy(options: Options): OAuth2Strategy {
  // To the strategy, `name` means the three parts of one.
  const profileFields = FACEBOOK_FIELDS.map((field) =>
    field === 'name' ? 'displayName' : field,
  );
  return new FacebookStrategy(
    { ...options, enableProof: true, profileFields },
    (_access, _refresh, { _raw }, done) => {
      done(null, { profile: JSON.parse(_raw) as unknown });
    },
  );
}

function plainStrategy(
  options: Options,
  provider: Provider,
  call: ProviderCall,
): OAuth2Strategy {
  const strategy = new OAuth2Strategy(
    options,
    (
      _access: string,
      _refresh: string,
      profile: unknown,
      done: OAuth2Strategy.VerifyCallback,
    ) => {
      done(null, { profile });
    },
  );
  strategy.userProfile = (token, done): void => {
    const read: Read = (url) =>
      call.send(url, { headers: { authorization: `Bearer ${token}` } });
    const { profileURL } = options;
    (provider.readProfile?.(read, profileURL) ?? read(profileURL)).then(
      (profile) => {
        done(null, profile);
      },
      done,
    );
  };
  return strategy;
}

function tokensIn({
  access_token,
  refresh_token,
  expires_in,
}: JsonObject): ProviderTokens {
  const seconds =
    typeof expires_in === 'string' ? Number(expires_in) : expires_in;
  return {
    accessToken: typeof access_token === 'string' ? access_token : undefined,
    refreshToken: typeof refresh_token === 'string' ? refresh_token : undefined,
    expiresAt:
      typeof seconds === 'number' && seconds > 0
        ? Date.now() + seconds * SECOND
        : undefined,
  };
}
