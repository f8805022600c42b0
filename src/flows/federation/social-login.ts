import { Injectable } from '@nestjs/common';
import { AppFinder } from '../../app/app-finder.js';
import { AppProviders } from '../../app/app-providers.js';
import { AppReference } from '../../app/app-reference.js';
import type { AppContext } from '../../app/app-context.js';
import { App } from '../../app/app.entity.js';
import { proofIn, type ProviderProof } from '../../identity/provider-proof.js';
import { SocialStepRepository } from '../../identity/social-step.repository.js';
import type { Id } from '../../platform/crypto/id.js';
import { Database } from '../../platform/database/database.js';
import { invalidField, Problem } from '../../platform/errors/problem.js';
import { Secret, Text } from '../../platform/input/fields.js';
import type { Caller } from '../../platform/policy/caller.js';
import { RateLimiter } from '../../platform/rate-limiter.js';
import { FacebookTokens } from '../../platform/social/facebook-tokens.js';
import { CarrierChoice } from '../../session/session.inputs.js';
import { type IssuedSession } from '../../session/session.service.js';
import { UserService } from '../../user/user.service.js';
import { CheckUserStatus } from '../caller/check-user-status.js';
import { LoginGate } from '../login/require-second-factor.js';
import { SocialAccounts } from './social-accounts.js';
import { challengeOf } from './social-authorizations.js';

const optional = true;

/** Has either a one-time code from the redirect flow, or a token from Facebook. */
export class SocialEvidence extends CarrierChoice {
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

export class NewSocialLogin extends SocialEvidence {
  @AppReference()
  app!: string;
}

interface FacebookSession extends IssuedSession {
  /** The app's id at Facebook, and the user's. */
  clientId: string;
  subject: string;
}

/** Opens a session on a social provider's word. */
@Injectable()
export class SocialLogin {
  constructor(
    private readonly apps: AppFinder,
    private readonly providers: AppProviders,
    private readonly facebook: FacebookTokens,
    private readonly accounts: SocialAccounts,
    private readonly steps: SocialStepRepository,
    private readonly users: UserService,
    private readonly standing: CheckUserStatus,
    private readonly gate: LoginGate,
    private readonly rateLimiter: RateLimiter,
    private readonly database: Database,
  ) {}

  open(caller: Caller, input: NewSocialLogin): Promise<IssuedSession> {
    checkEvidence(input);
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
    const outcome = await this.accounts.logged(
      caller,
      appContext,
      'facebook',
      async () => {
        const { clientId, proof } = await this.askFacebook(appContext, input);
        const opening = {
          method: 'facebook',
          appId: appContext.app.id,
          carrier: input.carrier,
        };
        const issued = await this.accounts.enter(
          caller,
          appContext,
          proof,
          (user) => this.gate.open(caller, user, opening),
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
    { facebookToken = '', nonce }: SocialEvidence,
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
    const { app, target } = await this.apps.named(input.app);
    return this.database.commitThenRefuse(async () => {
      const step = redeemed(
        await this.steps.spend('login', input.code ?? ''),
        app,
        input,
      );
      const user = await this.users.lock(step.userId);
      if (!user) throw wrongCode();
      const refusal = await this.standing.refusalOf(user);
      if (refusal) {
        const refused = { ...target, userId: user.id };
        await this.accounts.logFailure(caller, refused, step.provider, refusal);
        return refusal;
      }
      return this.gate.open(caller, user, {
        method: step.provider,
        appId: app.id,
        carrier: input.carrier,
      });
    });
  }
}

export function checkEvidence({ code, facebookToken }: SocialEvidence): void {
  if (Boolean(code) !== Boolean(facebookToken)) return;
  throw invalidField('code', 'or facebookToken is required, but not both');
}

/** A verifier without a challenge is refused too: the code was swapped for another's. */
export function redeemed<Step extends { appId: Id; codeChallenge?: string }>(
  step: Step | null,
  app: App,
  { codeVerifier }: SocialEvidence,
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
