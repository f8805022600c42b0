import { Injectable } from '@nestjs/common';
import type { AppContext } from '../../app/app-context.js';
import { AppFinder } from '../../app/app-finder.js';
import { AppProviders } from '../../app/app-providers.js';
import { AppReference } from '../../app/app-reference.js';
import { App } from '../../app/app.entity.js';
import { proofIn, type ProviderProof } from '../../identity/provider-proof.js';
import { SocialStepRepository } from '../../identity/social-step.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { Secret, Text } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { FacebookTokens } from '../../platform/social/facebook-tokens.js';
import { CarrierChoice } from '../../session/session.inputs.js';
import type { IssuedSession } from '../../session/session.service.js';
import { CompleteLogin } from '../login/complete-login.js';
import { SocialAccounts } from './social-accounts.js';
import { challengeOf } from './social-authorizations.js';

const optional = true;

/** Has either a one-time code from the redirect flow, or a token from Facebook. */
export class SocialCredentials extends CarrierChoice {
  @Secret({ prompt: 'One-time code', optional })
  code?: string;

  @Secret({
    prompt: 'Code verifier, if the login began with a challenge',
    optional,
  })
  codeVerifier?: string;

  @Secret({ prompt: 'Or a Facebook token', optional })
  facebookToken?: string;

  /** If it is sent, a Limited Login token must hold it. */
  @Text({ prompt: 'Nonce', max: 500, optional, unlisted: true })
  nonce?: string;
}

export class NewSocialLogin extends SocialCredentials {
  @AppReference()
  app!: string;
}

interface FacebookSession extends IssuedSession {
  /** The app's id at Facebook, and the user's. */
  clientId: string;
  subject: string;
}

/** Logs in a user whom a social provider has identified. */
@Injectable()
export class SocialLogin {
  constructor(
    private readonly apps: AppFinder,
    private readonly providers: AppProviders,
    private readonly facebook: FacebookTokens,
    private readonly accounts: SocialAccounts,
    private readonly steps: SocialStepRepository,
    private readonly completeLogin: CompleteLogin,
    private readonly rateLimiter: RateLimiter,
  ) {}

  open(caller: Caller, input: NewSocialLogin): Promise<IssuedSession> {
    checkOneCredential(input);
    return input.code
      ? this.byCode(caller, input)
      : this.byFacebook(caller, input);
  }

  async byFacebook(
    caller: Caller,
    input: NewSocialLogin,
  ): Promise<FacebookSession> {
    this.rateLimiter.consume(caller.client);
    const appContext = await this.apps.named(input.app);
    this.rateLimiter.consumeOutsidePool(caller.client, appContext.app.poolId);
    const outcome = await this.accounts.loggingFailure(
      caller,
      appContext,
      'facebook',
      async () => {
        const { clientId, proof } = await this.askFacebook(appContext, input);
        const issued = await this.accounts.withUser(
          caller,
          appContext,
          proof,
          (user) =>
            this.completeLogin.asLastStep(caller, {
              method: 'facebook',
              user,
              appId: appContext.app.id,
              carrier: input.carrier,
            }),
        );
        return issued instanceof Problem
          ? issued
          : { ...issued, clientId, subject: proof.subject };
      },
    );
    if (outcome instanceof Problem) throw outcome;
    return outcome;
  }

  async askFacebook(
    appContext: AppContext,
    { facebookToken = '', nonce }: SocialCredentials,
  ): Promise<{ clientId: string; proof: ProviderProof }> {
    const client = await this.providers.require(appContext, 'facebook');
    const answer = await this.facebook.check(client, facebookToken, nonce);
    return { clientId: client.clientId, proof: proofIn('facebook', answer) };
  }

  private async byCode(
    caller: Caller,
    input: NewSocialLogin,
  ): Promise<IssuedSession> {
    this.rateLimiter.consume(caller.client);
    const { app } = await this.apps.named(input.app);
    this.rateLimiter.consumeOutsidePool(caller.client, app.poolId);
    const { code = '', carrier } = input;
    const step = checkCode(await this.steps.peek('login', code), app, input);
    return this.completeLogin.run(caller, step.userId, async (user) => {
      if (!user || !(await this.steps.spend('login', code))) throw wrongCode();
      return { method: step.provider, user, appId: app.id, carrier };
    });
  }
}

export function checkOneCredential({
  code,
  facebookToken,
}: SocialCredentials): void {
  if (Boolean(code) !== Boolean(facebookToken)) return;
  throw invalidField('code', 'or facebookToken is required, but not both');
}

/**
 * Returns the step if its code is this app's and passes PKCE. A verifier without a
 * challenge is refused too, since it means that the code was swapped for another.
 */
export function checkCode<Step extends { appId: Id; codeChallenge?: string }>(
  step: Step | null,
  app: App,
  { codeVerifier }: SocialCredentials,
): Step {
  const challenge = codeVerifier && challengeOf(codeVerifier);
  if (step?.appId === app.id && step.codeChallenge === challenge) return step;
  throw wrongCode();
}

function wrongCode(): Problem {
  return invalidField(
    'code',
    "is wrong, used, expired or another app's, or its verifier is",
    'invalid-code',
  );
}
